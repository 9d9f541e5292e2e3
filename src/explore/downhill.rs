//! Nelder and Mead's downhill simplex. It needs no slopes, so the creases where the heaviest bin changes do not stop it.

/// A function to minimise.
pub trait Landscape {
    /// `None` once the search has used its budget.
    fn height(&mut self, at: &[f64]) -> Option<f64>;
}

#[derive(Clone)]
pub struct Vertex {
    pub at: Vec<f64>,
    pub height: f64,
}

/// A simplex narrower than this has converged.
const NARROW: f64 = 1e-8;
const MAX_MOVES: usize = 400;

impl Vertex {
    pub fn on(landscape: &mut impl Landscape, at: Vec<f64>) -> Option<Self> {
        Some(Self { height: landscape.height(&at)?, at })
    }
}

fn towards(from: &[f64], to: &[f64], share: f64) -> Vec<f64> {
    from.iter().zip(to).map(|(from, to)| from + share * (to - from)).collect()
}

/// Walks downhill from a simplex whose edges run `reach` along each axis from `start`.
pub fn descend(landscape: &mut impl Landscape, start: Vertex, reach: f64) -> Option<Vertex> {
    let dims = start.at.len();
    let mut simplex = vec![start];
    for axis in 0..dims {
        let mut at = simplex[0].at.clone();
        at[axis] += reach;
        simplex.push(Vertex::on(landscape, at)?);
    }
    for _ in 0..MAX_MOVES {
        simplex.sort_by(|a, b| a.height.total_cmp(&b.height));
        let (best, worst) = (simplex[0].clone(), simplex[dims].clone());
        if simplex.iter().all(|vertex| vertex.at.iter().zip(&best.at).all(|(a, b)| (a - b).abs() < NARROW)) {
            break;
        }
        let mean = |axis: usize| simplex[..dims].iter().map(|vertex| vertex.at[axis]).sum::<f64>() / dims as f64;
        let centre: Vec<f64> = (0..dims).map(mean).collect();
        let mirrored = Vertex::on(landscape, towards(&centre, &worst.at, -1.0))?;
        if mirrored.height < best.height {
            let further = Vertex::on(landscape, towards(&centre, &worst.at, -2.0))?;
            simplex[dims] = if further.height < mirrored.height { further } else { mirrored };
        } else if mirrored.height < simplex[dims - 1].height {
            simplex[dims] = mirrored;
        } else {
            let lower = if mirrored.height < worst.height { &mirrored } else { &worst };
            let nearer = Vertex::on(landscape, towards(&centre, &lower.at, 0.5))?;
            if nearer.height < lower.height {
                simplex[dims] = nearer;
                continue;
            }
            for vertex in &mut simplex[1..] {
                *vertex = Vertex::on(landscape, towards(&best.at, &vertex.at, 0.5))?;
            }
        }
    }
    simplex.into_iter().min_by(|a, b| a.height.total_cmp(&b.height))
}
