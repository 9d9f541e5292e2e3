//! Frames of pixels as an animated GIF. Each frame holds only what has changed, in colours of its own.

use std::borrow::Cow;
use std::collections::HashMap;

use gif::{DisposalMethod, Encoder, Frame, Repeat};

/// The index for a pixel that stays as it was. The other 255 are colours.
const UNCHANGED: u8 = 0;

type Colour = [u8; 3];

pub struct Animation {
    encoder: Encoder<Vec<u8>>,
    width: usize,
    /// The last frame's pixels; none before the first.
    shown: Vec<[u8; 4]>,
    /// The last frame is not written until the next differs from it, since until then it may last longer.
    waiting: Option<Frame<'static>>,
}

fn distance(a: Colour, b: Colour) -> i32 {
    (0..3).map(|channel| (i32::from(a[channel]) - i32::from(b[channel])).pow(2)).sum()
}

/// A palette of the commonest colours, and the index of the nearest for each colour. Flat areas keep theirs exactly.
fn choose_palette(pixels: &[Option<Colour>]) -> (Vec<Colour>, HashMap<Colour, u8>) {
    let mut counts: HashMap<Colour, usize> = HashMap::new();
    for run in pixels.chunk_by(|a, b| a == b) {
        run[0].into_iter().for_each(|colour| *counts.entry(colour).or_default() += run.len());
    }
    let mut colours: Vec<Colour> = counts.keys().copied().collect();
    colours.sort_by_key(|colour| (std::cmp::Reverse(counts[colour]), *colour));
    let palette: Vec<Colour> = [[0; 3]].into_iter().chain(colours.iter().copied().take(255)).collect();
    let nearest =
        |colour: Colour| (1..palette.len()).min_by_key(|&index| distance(palette[index], colour)).unwrap_or(0) as u8;
    let indices = colours.iter().map(|&colour| (colour, nearest(colour))).collect();
    (palette, indices)
}

impl Animation {
    pub fn new([width, height]: [usize; 2]) -> Self {
        let mut encoder = Encoder::new(Vec::new(), width as u16, height as u16, &[]).expect("memory takes any bytes");
        encoder.set_repeat(Repeat::Infinite).expect("memory takes any bytes");
        Self { encoder, width, shown: Vec::new(), waiting: None }
    }

    /// The part of the picture that differs from the one on show, if any does.
    fn change(&self, pixels: &[[u8; 4]]) -> Option<Frame<'static>> {
        let row = |y: usize| y * self.width..(y + 1) * self.width;
        let differs = |&y: &usize| self.shown.get(row(y)) != Some(&pixels[row(y)]);
        let rows = 0..pixels.len() / self.width;
        let (top, bottom) = (rows.clone().find(differs)?, rows.rev().find(differs)?);
        let colour = |at: usize| {
            (self.shown.get(at) != Some(&pixels[at])).then(|| [pixels[at][0], pixels[at][1], pixels[at][2]])
        };
        let changed: Vec<Option<Colour>> = (row(top).start..row(bottom).end).map(colour).collect();
        let (palette, indices) = choose_palette(&changed);
        let mut buffer = Vec::with_capacity(changed.len());
        for run in changed.chunk_by(|a, b| a == b) {
            buffer.resize(buffer.len() + run.len(), run[0].map_or(UNCHANGED, |colour| indices[&colour]));
        }
        Some(Frame {
            top: top as u16,
            width: self.width as u16,
            height: (bottom + 1 - top) as u16,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            palette: Some(palette.concat()),
            buffer: Cow::Owned(buffer),
            delay: 0,
            ..Frame::default()
        })
    }

    fn write_waiting(&mut self) {
        self.waiting.take().iter().for_each(|frame| self.encoder.write_frame(frame).expect("a frame is well formed"));
    }

    /// Adds a frame, as red, green, blue and alpha for each pixel.
    pub fn add(&mut self, bytes: &[u8], milliseconds: u32) {
        let pixels = bytes.as_chunks().0;
        if let Some(frame) = self.change(pixels) {
            self.write_waiting();
            (self.waiting, self.shown) = (Some(frame), pixels.to_vec());
        }
        self.waiting.iter_mut().for_each(|frame| frame.delay = frame.delay.saturating_add((milliseconds / 10) as u16));
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.write_waiting();
        self.encoder.into_inner().expect("memory takes any bytes")
    }
}
