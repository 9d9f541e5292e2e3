//! The order in which to paint boxes so that nearer ones hide farther ones.

use super::piece::Block;

/// Indices of disjoint boxes from back to front, for an eye far off in the direction `eye`.
///
/// Whatever lies wholly behind a plane is painted before what lies in front of it. The packers' grids, shells and
/// sub-bins can always be parted by such planes; a set that cannot falls back on the depth of its centres.
pub fn back_to_front(blocks: &[Block], eye: [f64; 3]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..blocks.len()).collect();
    arrange(&mut order, blocks, eye);
    order
}

fn arrange(order: &mut [usize], blocks: &[Block], eye: [f64; 3]) {
    if order.len() < 2 {
        return;
    }
    for axis in 0..3 {
        // Each box's far and near faces, measured towards the eye.
        let span = |index: usize| {
            let [low, high] = blocks[index];
            if eye[axis] >= 0.0 { (low[axis], high[axis]) } else { (-high[axis], -low[axis]) }
        };
        order.sort_by(|&a, &b| span(a).0.total_cmp(&span(b).0));
        let (mut starts, mut reach) = (Vec::new(), f64::MIN);
        for (place, &index) in order.iter().enumerate() {
            let (far, near) = span(index);
            if far + (near - far) * 1e-6 >= reach {
                starts.push(place);
            }
            reach = reach.max(near);
        }
        if starts.len() > 1 {
            starts.push(order.len());
            starts.windows(2).for_each(|part| arrange(&mut order[part[0]..part[1]], blocks, eye));
            return;
        }
    }
    let depth =
        |index: usize| (0..3).map(|axis| (blocks[index][0][axis] + blocks[index][1][axis]) * eye[axis]).sum::<f64>();
    order.sort_by(|&a, &b| depth(a).total_cmp(&depth(b)));
}

/// For boxes in painting order, a rank for each, above that of every earlier box whose picture it touches. Boxes of
/// one rank can be painted together.
pub fn ranks(blocks: &[Block], eye: [f64; 3]) -> Vec<usize> {
    // A box's picture is a hexagon with sides along the three axes, so three intervals describe it.
    let spans = |[low, high]: &Block| {
        [(1, 2), (2, 0), (0, 1)].map(|(a, b)| {
            let (first, second) = ([low[a] * eye[b], high[a] * eye[b]], [-low[b] * eye[a], -high[b] * eye[a]]);
            (first[0].min(first[1]) + second[0].min(second[1]), first[0].max(first[1]) + second[0].max(second[1]))
        })
    };
    let spans: Vec<_> = blocks.iter().map(spans).collect();
    let mut ranks: Vec<usize> = Vec::with_capacity(blocks.len());
    for mine in &spans {
        let touches = |theirs: &[(f64, f64); 3]| mine.iter().zip(theirs).all(|(a, b)| a.0 < b.1 && b.0 < a.1);
        let below = ranks.iter().zip(&spans).filter(|(_, theirs)| touches(theirs)).map(|(rank, _)| rank + 1).max();
        ranks.push(below.unwrap_or(0));
    }
    ranks
}
