//! The choices, their written forms, and the bounds that follow from them.

use std::rc::Rc;

use super::{Error, Items, Prepared, Problem};
use crate::bounds::Omit;
use crate::bounds::upper::Origin;
use crate::catalog::{self, Arrivals, Resolved, Snapshot};
use crate::input::{self, Document, Instance};
use crate::model::{self, Progress};
use crate::number::Num;

/// A problem, an algorithm, parameters, a capacity and the items. The choices may come in any order, and are checked
/// when they are used.
///
/// ```
/// use packlab::{Problem, Setup};
///
/// let setup = Setup::new(Problem::Squares, "harmonic").sequence("uniform").param("n", 100).capacity(150);
/// assert_eq!(setup.link()?, "problem=squares&algorithm=harmonic&sequence=uniform&capacity=150&n=100");
/// assert_eq!(setup.prepare()?.len(), 100);
/// # Ok::<(), packlab::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Setup {
    inner: Snapshot,
    /// As given.
    capacity: Option<String>,
    /// Where the items came from, for its capacity and its line numbers.
    origin: Option<Instance>,
}

impl Setup {
    /// An algorithm, such as `"first-fit"`, with its published parameters and no items. The id `"opt"` stands for
    /// the best packing with hindsight.
    pub fn new(problem: Problem, algorithm: &str) -> Self {
        Self { inner: catalog::Setup::new(problem.inner(), algorithm).into(), capacity: None, origin: None }
    }

    /// Sets a parameter of the problem, the algorithm or the sequence. `"265/684"` is exact.
    pub fn param(mut self, name: &str, value: impl ToString) -> Self {
        self.inner.setup.params.insert(name.into(), value.to_string());
        self
    }

    /// Sets the bin's size, such as `150` or `"100x80"`. The default is the items' file's, or else 1.
    pub fn capacity(self, capacity: impl ToString) -> Self {
        Self { capacity: Some(capacity.to_string()), ..self }
    }

    /// Packs these items, in place of any earlier ones or a sequence.
    pub fn items(mut self, items: Items) -> Self {
        self.inner.setup.source = Arrivals::Items(Rc::clone(&items.0.items));
        Self { origin: Some(items.0), ..self }
    }

    /// Packs an adversary's items or random ones, such as `"sylvester"` or `"uniform"`, in place of any others.
    pub fn sequence(mut self, id: &str) -> Self {
        self.inner.setup.source = Arrivals::Sequence(id.into());
        Self { origin: None, ..self }
    }

    fn written(mut inner: Snapshot) -> Result<Self, Error> {
        input::drop_unused_params(&mut inner.setup)?;
        Ok(Self { capacity: Some(inner.setup.capacity.to_string()), inner, origin: None })
    }

    /// Reads a link of the page: the whole address, or what follows its `#`. Its `step` is kept for [`Self::link`]
    /// and [`Self::save`]; packing always places every item.
    ///
    /// # Errors
    /// If it is mangled or cut off, or a choice in it is not valid.
    pub fn from_link(link: &str) -> Result<Self, Error> {
        Self::written(input::parse_link(link)?)
    }

    /// Reads a file from [`Self::save`] or from the page.
    ///
    /// # Errors
    /// If it is no such file, or a choice in it is not valid.
    pub fn open(bytes: &[u8]) -> Result<Self, Error> {
        match input::read(bytes, model::Problem::Line, &Progress::default())? {
            Document::Setup(inner) => Self::written(inner),
            Document::Instances(_) | Document::Lesson(_) | Document::Answers(_) => {
                Err(Error::new("this is not a saved state"))
            }
        }
    }

    fn checked(&self) -> Result<(Snapshot, Resolved), Error> {
        let mut inner = self.inner.setup.clone();
        match (&self.origin, self.capacity.as_deref()) {
            (Some(instance), Some(text)) => {
                let instance = instance.with_capacity(text)?;
                inner.capacity = instance.fit(inner.problem, None)?;
                inner.source = Arrivals::Items(instance.items);
            }
            (Some(instance), None) => inner.capacity = instance.fit(inner.problem, None)?,
            (None, text) => inner.capacity = text.map_or(Ok(model::Capacity::UNIT), input::parse_capacity)?,
        }
        self.origin.iter().for_each(|instance| instance.lend_dimension(&mut inner));
        input::resolve_strictly(&inner).map(|resolved| (Snapshot { setup: inner, ..self.inner.clone() }, resolved))
    }

    /// What follows the `#` in a link that opens this setup in the page.
    ///
    /// # Errors
    /// If a choice is not valid.
    pub fn link(&self) -> Result<String, Error> {
        Ok(input::print_link(&self.checked()?.0))
    }

    /// The whole setup as versioned JSON, which the page and the command open too.
    ///
    /// # Errors
    /// If a choice is not valid.
    pub fn save(&self) -> Result<String, Error> {
        Ok(input::save(&self.checked()?.0, &Progress::default()))
    }

    /// Checks the choices and the items, and generates a sequence's.
    ///
    /// # Errors
    /// If an id or a parameter is unknown, a value is out of range, an item does not fit a bin, or a sequence is too
    /// long.
    pub fn prepare(&self) -> Result<Prepared, Error> {
        let resolved = self.checked()?.1;
        Ok(Prepared { feed: resolved.feed(&Progress::default())?, resolved })
    }

    /// The most that the algorithm's asymptotic ratio can be, at these parameters.
    ///
    /// ```
    /// # use packlab::{Problem, Setup};
    /// let bound = Setup::new(Problem::Line, "modified-harmonic").upper_bound()?;
    /// assert_eq!(bound.exact(), Some("538/333"));
    /// # Ok::<(), packlab::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a choice is not valid, or no ratio is proved for the algorithm.
    pub fn upper_bound(&self) -> Result<Bound, Error> {
        let upper = self.checked()?.1.upper_bound(&Progress::default())?;
        Ok(Bound {
            value: upper.value,
            exact: upper.exact.as_ref().map(Num::fraction),
            computed: upper.source == Origin::Computed,
        })
    }

    /// The ratio that the sequence forces on every online algorithm. The traps, `red-blue-limit` and
    /// `proof=bounded-space` force it only on the packers that they are made for.
    ///
    /// ```
    /// # use packlab::{Problem, Setup};
    /// let bound = Setup::new(Problem::Triangles, "opt").sequence("three-sizes").lower_bound()?;
    /// assert_eq!(bound.exact(), Some("80/53"));
    /// # Ok::<(), packlab::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a choice is not valid, or the items are not those of an adversary that proves a bound.
    pub fn lower_bound(&self) -> Result<Bound, Error> {
        let lower = self.checked()?.1.lower_bound(&Omit::default(), &Progress::default())?;
        Ok(Bound { value: lower.value, exact: lower.exact.as_ref().map(Num::fraction), computed: true })
    }
}

/// A bound on the ratio of an algorithm's bins to the optimum's, as the optimum grows. Those of `eighteen` and of the
/// small `first-fit-trap` are absolute: they hold for one short input.
#[derive(Clone, Debug, PartialEq)]
pub struct Bound {
    value: f64,
    exact: Option<String>,
    computed: bool,
}

impl Bound {
    /// The ratio.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// The ratio as a fraction in lowest terms, such as `80/53`, where that is known.
    pub fn exact(&self) -> Option<&str> {
        self.exact.as_deref()
    }

    /// Whether it was computed from the parameters, and not cited from the literature.
    pub fn is_computed(&self) -> bool {
        self.computed
    }
}
