// First Fit: try each bin, beside and above each item in it.
fn place(size, bins) {
    for (bin, index) in bins {
        if size.width * size.height > bin.room { continue; }
        for item in bin.items {
            let right = item.x + item.width;
            let top = item.y + item.height;
            if bin.fits(size, right, item.y) { return [index, right, item.y]; }
            if bin.fits(size, item.x, top) { return [index, item.x, top]; }
        }
    }
    [bins.len(), 0, 0] // This opens a new bin.
}
