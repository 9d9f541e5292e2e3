//! Finds the first value of a list that is large enough, in logarithmic time.
//!
//! Which child of a node is the greatest is as good as random, so nothing here branches on it. Four children a node
//! halve the depth, and are compared side by side; more than four are slower again.

use std::hint::select_unpredictable;

/// Node 0 is the root, and the children of node n are the nodes 4n + 1 to 4n + 4. A node holds the greatest of its
/// children. The leaves hold the values, padded with zeros to a power of four.
#[derive(Clone)]
pub struct MaxTree<T> {
    root: T,
    /// The children of each node that is no leaf. So the first leaf's number is the length of this.
    children: Vec<[T; 4]>,
    len: usize,
}

#[inline(always)]
fn greater<T: Ord>(a: T, b: T) -> T {
    select_unpredictable(a > b, a, b)
}

impl<T: Clone + Default + Ord> MaxTree<T> {
    /// It has a leaf for at least one more value.
    pub fn of(values: Vec<T>) -> Self {
        let (len, leaves) = (values.len(), 4usize.pow(values.len().max(1).ilog(4) + 1));
        let mut children = vec![<[T; 4]>::default(); leaves / 3];
        // Node n is at n − 1 here.
        let (first_leaf, nodes) = (children.len(), children.as_flattened_mut());
        nodes[first_leaf - 1..][..len].clone_from_slice(&values);
        let greatest = |nodes: &[T]| nodes.iter().max().cloned().unwrap_or_default();
        for node in (1..first_leaf).rev() {
            nodes[node - 1] = greatest(&nodes[4 * node..][..4]);
        }
        Self { root: greatest(&nodes[..4]), children, len }
    }

    pub fn values(&self) -> &[T] {
        &self.children.as_flattened()[self.children.len() - 1..][..self.len]
    }

    /// The first value that is at least a positive `least`, after its index. With `greatest`, only the greatest count.
    #[inline(always)]
    pub fn first(&self, least: &T, greatest: bool) -> Option<(usize, &T)> {
        if self.root < *least {
            return None;
        }
        // In a build for size, indexing a `Vec` is a call, and indexing a slice is not.
        let children = self.children.as_slice();
        let (wanted, mut node) = (if greatest { &self.root } else { least }, 0);
        loop {
            let family @ [a, b, c, _] = &children[node];
            let (a, b, c) = (*a < *wanted, *b < *wanted, *c < *wanted);
            let skipped = usize::from(a) + usize::from(a & b) + usize::from(a & b & c);
            node = 4 * node + 1 + skipped;
            if node >= children.len() {
                return Some((node - children.len(), &family[skipped]));
            }
        }
    }

    /// Sets a value; one past the end appends it.
    pub fn set(&mut self, index: usize, mut value: T) {
        if index > 3 * self.children.len() {
            self.grow();
        }
        self.len += usize::from(index == self.len);
        let children = self.children.as_mut_slice();
        let mut node = children.len() + index;
        while node > 0 {
            let (parent, place) = ((node - 1) / 4, (node - 1) % 4);
            let family = &mut children[parent];
            if family[place] == value {
                return;
            }
            family[place] = value.clone();
            let (a, b, c) = (family[place ^ 1].clone(), family[place ^ 2].clone(), family[place ^ 3].clone());
            (node, value) = (parent, greater(greater(a, greater(b, c)), value));
        }
        self.root = value;
    }

    #[cold]
    fn grow(&mut self) {
        *self = Self::of(self.values().to_vec());
    }
}
