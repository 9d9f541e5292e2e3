// Has the browser paint SVG: as a PNG, as pixels for a GIF, or as frames of a video. A failure is reported as a string.
/* exported packlabRaster */

var packlabRaster = (() => {
  const VIDEO_TYPES = ["video/mp4;codecs=avc1", "video/webm;codecs=vp9", "video/webm", "video/mp4"];
  const videoType = () => globalThis.MediaRecorder && VIDEO_TYPES.find((type) => MediaRecorder.isTypeSupported(type));

  /** @type {(width: number, height: number, willReadFrequently?: boolean) => CanvasRenderingContext2D} */
  function newPen(width, height, willReadFrequently = false) {
    const pen = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", { willReadFrequently });
    if (!pen) throw new Error("it has no room for so large a picture");
    return pen;
  }

  /** @type {(pen: CanvasRenderingContext2D, svg: string) => Promise<CanvasRenderingContext2D>} */
  async function paint(pen, svg) {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    try {
      await image.decode();
      pen.drawImage(image, 0, 0, pen.canvas.width, pen.canvas.height);
      return pen;
    } finally {
      URL.revokeObjectURL(image.src);
    }
  }

  /** @type {<T>(done: (resultOrReason: T | string) => void, work: () => Promise<T>) => void} */
  const report = (done, work) => void work().then(done, (error) => done(error?.message ?? String(error)));

  /** It records in real time, so each frame is shown for as long as it is to last. */
  class Video {
    /** @type {Blob[]} */
    parts = [];
    due = 0;

    /** @param {number} width @param {number} height */
    constructor(width, height) {
      this.pen = newPen(width, height);
      this.recorder = new MediaRecorder(this.pen.canvas.captureStream(), { mimeType: videoType(), videoBitsPerSecond: 2_500_000 });
      this.recorder.ondataavailable = ({ data }) => this.parts.push(data);
    }

    /** @type {(svg: string, milliseconds: number, done: (outcome: boolean | string) => void) => void} */
    show(svg, milliseconds, done) {
      report(done, async () => {
        await paint(this.pen, svg);
        if (this.due === 0) this.recorder.start();
        this.due = Math.max(this.due, performance.now() - 30) + milliseconds;
        // A canvas that is not painted sends no frames, and the video would end before its last rest.
        while (performance.now() < this.due) {
          await new Promise((wake) => setTimeout(wake, Math.min(100, this.due - performance.now())));
          this.pen.drawImage(this.pen.canvas, 0, 0);
        }
        return true;
      });
    }

    /** @param {(fileOrReason: Blob | string) => void} done */
    finish(done) {
      this.recorder.onstop = () => done(new Blob(this.parts, { type: videoType() }));
      if (this.recorder.state === "inactive") done("the recording broke off");
      this.stop();
    }

    stop() {
      if (this.recorder.state !== "inactive") this.recorder.stop();
    }
  }

  return {
    /** @type {(svg: string, width: number, height: number, done: (fileOrReason: Blob | string) => void) => void} */
    png(svg, width, height, done) {
      report(done, async () => {
        const { canvas } = await paint(newPen(width, height), svg);
        const file = await new Promise((made) => canvas.toBlob(made));
        if (!file) throw new Error("it has no room for so large a picture");
        return /** @type {Blob} */ (file);
      });
    },

    /** @type {(svg: string, width: number, height: number, done: (bytesOrReason: Uint8Array | string) => void) => void} */
    pixels(svg, width, height, done) {
      report(done, async () => new Uint8Array((await paint(newPen(width, height, true), svg)).getImageData(0, 0, width, height).data.buffer));
    },

    canRecord: () => Boolean(videoType()),

    /** @type {(width: number, height: number) => Video} */
    startVideo: (width, height) => new Video(width, height),
  };
})();
