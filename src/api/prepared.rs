//! Items that are ready to pack.

use std::fmt;
use std::time::Duration;

use super::{Error, Packing, Simulation};
use crate::catalog::{Packed, Resolved};
use crate::model::Progress;
use crate::sequences::Feed;

/// A [`Setup`](super::Setup) whose choices are valid and whose items are at hand, so that packing is all that is left.
#[derive(Clone)]
pub struct Prepared {
    pub(super) resolved: Resolved,
    pub(super) feed: Feed,
}

impl Prepared {
    /// How many items there are. For an adversary that reacts, these are the ones that it sends to the algorithm.
    pub fn len(&self) -> usize {
        self.feed.items.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.feed.items.is_empty()
    }

    /// Packs every item. Each call starts afresh and gives the same result. With `"opt"` it is
    /// [`Self::optimum`] for ten seconds.
    ///
    /// # Errors
    /// If the parameters, each in its range, do not go together, or a table of classes is not sound; or if the algorithm
    /// needs whole-number sizes and gets others, or gets more items than it takes.
    pub fn pack(&self) -> Result<Packing, Error> {
        let Packed { packing, low } = self.resolved.pack_to(&self.feed, self.len(), &Progress::default())?;
        Ok(Packing { inner: packing, feed: self.feed.clone(), low })
    }

    /// The best packing with hindsight that a search finds in about this time, whatever the algorithm. It is the
    /// optimum if [`Packing::least_bins`] equals its bins. An adversary brings its own, and needs no search.
    ///
    /// ```
    /// # use std::time::Duration;
    /// # use packlab::{Items, Problem, Setup};
    /// let items = Items::parse("0.6, 0.45, 0.45, 0.42, 0.41, 0.35, 0.3, 0.7")?;
    /// let best = Setup::new(Problem::Squares, "harmonic").items(items).prepare()?.optimum(Duration::from_secs(60));
    /// assert_eq!((best.least_bins(), best.bins()), (3, 3));
    /// # Ok::<(), packlab::Error>(())
    /// ```
    pub fn optimum(&self, time: Duration) -> Packing {
        let mut with_hindsight = self.clone();
        with_hindsight.resolved.algorithm = None;
        with_hindsight.resolved.search_time = time;
        with_hindsight.pack().expect("the optimum has no parameters to refuse")
    }

    /// The algorithm facing these items, before the first has come. An adversary that reacts goes on watching, so it
    /// answers any packer that [takes over](Simulation::with_packer).
    ///
    /// # Errors
    /// As for [`Self::pack`]; and for `"opt"` and `"first-fit-decreasing"`, which are not online packers.
    pub fn simulation(&self) -> Result<Simulation, Error> {
        Ok(Simulation { inner: self.resolved.live_simulation(&self.feed)?, batches: self.feed.batches.clone() })
    }
}

impl fmt::Debug for Prepared {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Prepared");
        fields.field("algorithm", &self.resolved.algorithm_name()).field("items", &self.len()).finish_non_exhaustive()
    }
}
