//! From an algorithm's entry and parameters to its upper bound.

#[cfg(test)]
mod tests;

use super::{DIMENSION, Guarantee, Resolved, Setup, Weighting};
use crate::bounds::upper::{
    Argument, BUDGET, Factors, Product, Published, Scheme, Specimen, Upper, Weights, certified,
};
use crate::model::{Error, Progress, Result, Value};
use crate::packers::{ExtremeTable, TypeTable};

/// A setting whose ratio is in the literature.
struct Publication {
    algorithm: &'static str,
    weighting: Weighting,
    dims: usize,
    /// Those that differ from the defaults.
    params: &'static [(&'static str, &'static str)],
    figure: Published,
}

const fn publication(
    (algorithm, weighting, dims): (&'static str, Weighting, usize),
    params: &'static [(&'static str, &'static str)],
    text: &'static str,
    by: &'static str,
) -> Publication {
    Publication { algorithm, weighting, dims, params, figure: Published { text, by } }
}

static PUBLICATIONS: &[Publication] = &[
    publication(("refined-harmonic", Weighting::Line, 1), &[], "373/228", "Lee and Lee"),
    publication(("modified-harmonic", Weighting::Line, 1), &[], "538/333", "Ramanan, Brown, Lee and Lee"),
    publication(("super-harmonic", Weighting::Line, 1), &[], "1.58889", "Seiden"),
    publication(
        ("super-harmonic", Weighting::Line, 1),
        &[("table", "harmonic-1.5884")],
        "1.5884",
        "Heydrich and van Stee",
    ),
    publication(("rounded", Weighting::Rounded, 2), &[], "43/16", "Coppersmith and Raghavan"),
    publication(("modified-harmonic", Weighting::Cubes, 2), &[], "2.2697", "Epstein and van Stee"),
    publication(("modified-harmonic", Weighting::Cubes, 2), &[("m", "6")], "2.244361", "Epstein and van Stee"),
    // The paper's own α comes from Δ before it is rounded.
    publication(
        ("modified-harmonic", Weighting::Cubes, 2),
        &[("m", "6"), ("alpha", "0.153297")],
        "2.244361",
        "Epstein and van Stee",
    ),
    publication(("modified-harmonic", Weighting::Cubes, 3), &[], "2.9421", "Epstein and van Stee"),
    publication(("super-harmonic-product", Weighting::Product, 2), &[], "2.5545", "Han, Chin, Ting, Zhang and Zhang"),
    publication(("harmonic", Weighting::Triangles, 2), &[], "2.474", "Kamali, López-Ortiz and Rahmati"),
];

impl Resolved {
    fn guarantee(&self) -> Result<Guarantee> {
        let refusal = || Error::new("opt is not an online packer, so it has no ratio to bound; choose an algorithm");
        Ok(self.algorithm.ok_or_else(refusal)?.guarantee)
    }

    /// The classes of the algorithm with what is needed to weigh them, if its bound is computed from weights.
    pub fn scheme(&self) -> Result<Scheme> {
        let argument = match self.guarantee()? {
            Guarantee::Computed(Weighting::Line) => Argument::Line,
            Guarantee::Computed(Weighting::Cubes) => {
                Argument::Cubes { paper_sand: self.values.get("sand") == Some(&Value::Text("paper".into())) }
            }
            Guarantee::Computed(Weighting::Shells) => Argument::Shells,
            Guarantee::Computed(Weighting::Rounded) => Argument::Rounded,
            Guarantee::Computed(Weighting::Triangles) => Argument::Triangles,
            Guarantee::Computed(Weighting::Product) => {
                let name = self.algorithm_name();
                return Err(Error::new(format!("{name} has no weighting of squares alone, so it has no heaviest bin")));
            }
            _ => {
                let name = self.algorithm_name();
                return Err(Error::new(format!("{name} has no weighting here, so it has no heaviest bin")));
            }
        };
        Scheme::new(argument, &self.space, self.packer()?.classes())
    }

    /// The same for a packer of rectangles whose bound is a product.
    pub fn product(&self) -> Result<Product> {
        let harmonic = |factors| Product::new(factors, &TypeTable::harmonic(self.values.whole("m")).classes);
        match self.algorithm.map(|entry| entry.id) {
            Some("harmonic-product") => harmonic(Factors::Columns),
            Some("harmonic-grid") => harmonic(Factors::Grid),
            Some("super-harmonic-product") => {
                Product::new(Factors::RedAndBlue { turns: self.turns_items() }, self.packer()?.classes())
            }
            _ => Err(Error::new(format!("the bound of {} is not a product", self.algorithm_name()))),
        }
    }

    fn published(&self) -> Option<Published> {
        let entry = self.algorithm?;
        let is_this = |known: &&Publication| {
            let plain = Setup::new(self.space.problem, entry.id).with_param(DIMENSION.name, known.dims);
            let setup = known.params.iter().fold(plain, |setup, (name, value)| setup.with_param(name, value));
            // The choice of sand matters only at m = 5.
            let counts = |name: &str| name != "sand" || known.params.is_empty();
            setup.resolve().is_ok_and(|theirs| {
                theirs.values.iter().all(|(name, value)| !counts(name) || self.values.get(name) == Some(value))
            })
        };
        let mut candidates = PUBLICATIONS.iter().filter(|known| {
            (known.algorithm, Guarantee::Computed(known.weighting), known.dims)
                == (entry.id, entry.guarantee, self.space.dims)
        });
        candidates.find(is_this).map(|known| known.figure)
    }

    /// The algorithm's asymptotic ratio is at most this, at the current parameters.
    pub fn upper_bound(&self, progress: &Progress) -> Result<Upper> {
        self.upper_bound_within(BUDGET, progress)
    }

    /// The same for a given effort. Less of it may give a weaker bound.
    pub fn upper_bound_within(&self, budget: u64, progress: &Progress) -> Result<Upper> {
        let upper = match self.guarantee()? {
            Guarantee::None(why) => return Err(Error::new(why)),
            Guarantee::Computed(Weighting::Product) => self.product()?.bound(budget, progress),
            Guarantee::Computed(_) => self.scheme()?.bound(budget, progress),
            Guarantee::Certified { by } => {
                certified(&ExtremeTable::read(self.values.text("table"))?, &self.space, by, progress)?
            }
            cited => {
                let (ratio, by) = cited.citation(&self.values).expect("every other guarantee is cited");
                Upper::cited(ratio, by)
            }
        };
        Ok(self.labelled(upper))
    }

    /// A bound with the published figure for these parameters, and with its standing.
    pub fn labelled(&self, upper: Upper) -> Upper {
        Upper { published: self.published(), standing: self.standing().map(String::from), ..upper }
    }

    /// The weights of single items, if the algorithm's bound is computed from any.
    pub fn weights(&self) -> Option<Weights> {
        self.scheme().ok().map(Scheme::weights)
    }

    /// The heaviest bin that is seen to pack, with small items for its sand.
    pub fn heaviest_packable(&self, progress: &Progress) -> Result<Specimen> {
        self.scheme()?.heaviest_packable(progress)
    }
}
