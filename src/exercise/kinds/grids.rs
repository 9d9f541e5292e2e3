//! Counting in grids: the red cubes round a kept corner, and the rectangles of one type in a bin.

use super::parts::{hundredths, read_number};
use crate::exercise::sketch::{Caption, Panel, Pot, Tile, colour};
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::figure::{Rgb, Xy};
use crate::model::Result;
use crate::number::{Num, counted};

const RED: Rgb = crate::figure::palette::REDS[0];

fn tile(at: Xy, size: Xy, colour: Option<Rgb>) -> Tile {
    Tile { at, size, label: String::new(), colour }
}

/// The places of a grid with so many columns and rows.
fn cells([across, up]: [i64; 2]) -> impl Iterator<Item = [i64; 2]> {
    (0..up).flat_map(move |row| (0..across).map(move |column| [column, row]))
}

pub struct Shell {
    dims: u32,
    /// How many red cubes fit along an edge.
    per_axis: i64,
    /// The side of the blue cube in the corner.
    blue: Num,
}

impl Shell {
    pub fn new(dice: &mut Dice) -> Self {
        let (dims, per_axis) = (dice.between(3, 4) as u32, dice.between(3, 7));
        Self { dims, per_axis, blue: hundredths(dice.between(51, 66)) }
    }

    /// How many places along an edge the blue cube takes up.
    fn blocked(&self) -> i64 {
        (&self.blue * self.per_axis).ceil()
    }

    fn count(&self) -> i64 {
        self.per_axis.pow(self.dims) - self.blocked().pow(self.dims)
    }

    /// One layer of the grid. Those that the blue cube reaches into have a corner missing.
    fn layer(&self, has_blue: bool, is_filled: bool, caption: Caption) -> Pot {
        let side = 1.0 / self.per_axis as f64;
        let is_free = |cell: &[i64; 2]| !has_blue || !is_filled || cell.iter().any(|&at| at >= self.blocked());
        let red = |cell: [i64; 2]| tile(cell.map(|at| at as f64 * side), [side; 2], is_filled.then_some(RED));
        let mut tiles: Vec<Tile> = cells([self.per_axis; 2]).filter(is_free).map(red).collect();
        tiles.extend(
            has_blue
                .then(|| Tile { label: self.blue.brief(), ..tile([0.0; 2], [self.blue.to_f64(); 2], Some(colour(0))) }),
        );
        Pot { tiles, caption, is_bare: false }
    }
}

impl Puzzle for Shell {
    fn ask(&self) -> String {
        format!(
            "A bin has {} dimensions, and a blue cube of side {} in one corner. Red cubes of side 1/{} take every place of \
             their grid that it leaves free. How many are there?",
            self.dims, self.blue, self.per_axis
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::typed("Red cubes")]
    }

    fn sketch(&self, _: &[String]) -> Sketch {
        Sketch(vec![Panel::squares("The lowest layer, from above", vec![self.layer(true, false, Caption::default())])])
    }

    fn solution(&self) -> Vec<String> {
        vec![self.count().to_string()]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let is_right = read_number(&answer[0])? == Num::int(self.count());
        let (all, blocked, dims) = (self.per_axis, self.blocked(), self.dims);
        let (layers, cut) = (all.pow(dims - 2), blocked.pow(dims - 2));
        let caption =
            |layers: i64, each: i64| Caption::new([counted(layers as usize, "such layer"), format!("{each} in each")]);
        let pots = vec![
            self.layer(true, true, caption(cut, all * all - blocked * blocked)),
            self.layer(false, true, caption(layers - cut, all * all)),
        ];
        let reason = format!(
            "The grid has {} places. The blue cube reaches into {blocked} of the {all} along each edge, and so takes {}. That leaves {}.",
            all.pow(dims),
            blocked.pow(dims),
            self.count()
        );
        Ok(Verdict { is_right, reason, sketch: Sketch(vec![Panel::squares("Layer by layer", pots)]) })
    }
}

pub struct RectangleWeight([Num; 2]);

impl RectangleWeight {
    pub fn new(dice: &mut Dice) -> Self {
        Self([dice.between(15, 48), dice.between(17, 60)].map(hundredths))
    }

    fn fits(&self) -> [i64; 2] {
        self.0.each_ref().map(|side| side.recip().floor())
    }

    fn size(&self) -> Xy {
        self.0.each_ref().map(Num::to_f64)
    }
}

impl Puzzle for RectangleWeight {
    fn ask(&self) -> String {
        let [width, height] = &self.0;
        format!(
            "A rectangle is {width} wide and {height} high. Its weight is Harmonic's weight for its width, times that for \
             its height. Neither side counts as small. What does it weigh? Give a fraction."
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::typed("The weight")]
    }

    fn sketch(&self, _: &[String]) -> Sketch {
        let caption = Caption::new([format!("{} × {}", self.0[0], self.0[1])]);
        Sketch(vec![Panel::squares(
            "In a bin",
            vec![Pot { tiles: vec![tile([0.0; 2], self.size(), Some(colour(0)))], caption, is_bare: false }],
        )])
    }

    fn solution(&self) -> Vec<String> {
        vec![format!("1/{}", self.fits().iter().product::<i64>())]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let [across, up] = self.fits();
        let is_right = read_number(&answer[0])? == Num::ratio(1, across * up);
        let spot = [1.0 / across as f64, 1.0 / up as f64];
        let filled = |[column, row]: [i64; 2]| {
            let at = [column as f64 * spot[0], row as f64 * spot[1]];
            [tile(at, self.size(), Some(colour(0))), tile(at, spot, None)]
        };
        let caption = Caption::new([format!("{across} across × {up} up")]);
        let pot = Pot { tiles: cells([across, up]).flat_map(filled).collect(), caption, is_bare: false };
        let reason = format!(
            "A bin takes {across} across and {up} up. So each costs 1/{across} × 1/{up} = 1/{} of a bin, whatever its area.",
            across * up
        );
        Ok(Verdict { is_right, reason, sketch: Sketch(vec![Panel::squares("A bin of its type", vec![pot])]) })
    }
}
