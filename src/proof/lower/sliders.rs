//! The sliders under the pictures, and what their inputs stand for.

use crate::figure::diagram::Canvas;
use crate::number::Num;
use crate::proof::Control;

/// The steps of a share, which take in the halves, thirds, quarters and fifths.
const STEPS: f64 = 60.0;

/// A slider for a share, from none to all.
pub fn share_slider(label: String, input: usize, inputs: &[f64]) -> Control {
    let reading = share(inputs[input]).fraction();
    Control::Slider { label, input, range: [0.0, STEPS], step: 1.0, reading }
}

/// The share that such a slider's input stands for.
pub fn share(input: f64) -> Num {
    Num::ratio(input as i64, STEPS as i64)
}

/// A slider for a number of things.
pub fn count_slider(label: &str, input: usize, range: [f64; 2], step: f64, inputs: &[f64]) -> Control {
    Control::Slider { label: label.into(), input, range, step, reading: inputs[input].to_string() }
}

/// A slider that chooses a batch, counting from 1.
pub fn batch_slider(label: &'static str, count: usize) -> impl Fn(&[f64]) -> Vec<Control> {
    move |inputs| {
        let (range, reading) = ([1.0, count as f64], format!("{} of {count}", inputs[0]));
        (count > 1)
            .then(|| Control::Slider { label: label.into(), input: 0, range, step: 1.0, reading })
            .into_iter()
            .collect()
    }
}

/// The index of the batch that such a slider has chosen, out of `count`.
pub fn chosen_batch(canvas: &Canvas, count: usize) -> usize {
    (canvas.inputs[0] as usize - 1).min(count - 1)
}
