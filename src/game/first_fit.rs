//! First Fit for any problem that can be played by hand, with which an adversary looks ahead.

use super::moves::placement;
use super::snap::within_walls;
use crate::model::{Error, Problem, Region, Result, Size};
use crate::number::Num;
use crate::packers::{Board, Placement, Player};

/// A plain stand-in for a person: it makes the first legal move that it finds, trying each bin in turn.
#[derive(Clone)]
pub(super) struct FirstFit;

impl FirstFit {
    /// The coordinates worth trying in a bin: its corners, and the places beside and above its items.
    fn tries(board: &Board, size: &Size, bin: usize) -> Vec<Vec<Num>> {
        if board.space.dims == 1 {
            return vec![Vec::new()];
        }
        let mut tries = Vec::new();
        if board.space.problem == Problem::Triangles {
            for corner in [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]] {
                for degrees in (0..8).map(|turn| f64::from(turn) * 15.0) {
                    let [x, y] = within_walls(corner, size.width.to_f64(), degrees);
                    tries.push([x, y, degrees].map(|value| Num::rounded(value, 11)).to_vec());
                }
            }
            return tries;
        }
        tries.push(vec![Num::ZERO; 2]);
        for other in board.occupants(bin) {
            if let Region::Cuboid(other) = &other.region {
                tries.extend([vec![other.end(0), other.at[1].clone()], vec![other.at[0].clone(), other.end(1)]]);
            }
        }
        tries
    }
}

impl Player for FirstFit {
    const NAME: &'static str = "First Fit";

    fn choose(&mut self, size: &Size, board: &Board) -> Result<Placement> {
        let in_bin =
            |bin| Self::tries(board, size, bin).into_iter().map(move |at| placement(&board.space, size, bin, &at));
        let mut moves = (0..=board.bin_count()).flat_map(in_bin);
        moves.find(|next| board.check(size, next).is_ok()).ok_or_else(|| Error::new("it finds no place"))
    }
}
