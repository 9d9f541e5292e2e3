// First Fit: take the oldest bin that has room.
fn place(size, bins) {
    for (bin, index) in bins {
        if size <= bin.room {
            return index;
        }
    }
    bins.len() // This opens a new bin.
}
