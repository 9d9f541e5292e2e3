//! Reserved spots, and the count of claims that keeps a bin open.

use crate::model::{BinId, Bins, CutId, CutKind, Layout, LayoutId, Spot};

/// A layout that enters the run when first used, and is then shared by all its cuts.
#[derive(Clone)]
pub struct SharedLayout {
    pending: Option<Layout>,
    id: LayoutId,
}

impl SharedLayout {
    pub fn new(layout: Layout) -> Self {
        Self { pending: Some(layout), id: 0 }
    }

    pub fn cut(&mut self, kind: CutKind, bin: BinId, parent: Option<Spot>, class: u16, bins: &mut Bins) -> CutId {
        if self.pending.is_some() {
            self.id = self.pending.take().map_or(self.id, |layout| bins.add_layout(layout));
        }
        bins.add_cut(kind, bin, parent, self.id, class)
    }
}

/// For each bin, how many of its parts can still take items. It closes with the last of them.
#[derive(Clone, Default)]
pub struct Claims(Vec<u32>);

impl Claims {
    pub fn add(&mut self, bin: BinId) {
        let bin = bin as usize;
        if self.0.len() <= bin {
            self.0.resize(bin + 1, 0);
        }
        self.0[bin] += 1;
    }

    pub fn release(&mut self, bin: BinId, bins: &mut Bins) {
        self.0[bin as usize] -= 1;
        if self.0[bin as usize] == 0 {
            bins.close(bin);
        }
    }
}

/// The spots of one class and colour. At most one bin has any free.
#[derive(Clone)]
pub struct Spots {
    layout: SharedLayout,
    per_bin: u64,
    class: u16,
    free: Option<Spot>,
}

impl Spots {
    pub fn new(layout: Layout, per_bin: u64, class: usize) -> Self {
        Self { layout: SharedLayout::new(layout), per_bin, class: class as u16, free: None }
    }

    /// The next free spot.
    pub fn free(&self) -> Option<Spot> {
        self.free
    }

    /// Reserves the spots in a bin, and gives the first.
    pub fn reserve(&mut self, bin: BinId, claims: &mut Claims, bins: &mut Bins) -> Spot {
        claims.add(bin);
        Spot { cut: self.layout.cut(CutKind::Reserve, bin, None, self.class, bins), index: 0 }
    }

    /// The next free spot, in a new bin if need be.
    pub fn free_or_open(&mut self, claims: &mut Claims, bins: &mut Bins) -> Spot {
        self.free.unwrap_or_else(|| self.reserve(bins.open(), claims, bins))
    }

    /// Marks the next free spot as used, and gives its bin.
    pub fn fill(&mut self, spot: Spot, claims: &mut Claims, bins: &mut Bins) -> BinId {
        let bin = bins.cut(spot.cut).bin;
        self.free = Some(Spot { index: spot.index + 1, ..spot }).filter(|next| u64::from(next.index) < self.per_bin);
        if self.free.is_none() {
            claims.release(bin, bins);
        }
        bin
    }
}
