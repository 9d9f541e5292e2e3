//! Takes a sheet out of an .xlsx, .ods or .xls workbook, with calamine.
//!
//! A small file can unpack to a huge one, and one far cell can make a huge rectangle of blank ones, so both are
//! measured before calamine reads them.

use std::collections::HashSet;
use std::fmt::Display;
use std::io::{BufReader, Cursor, Read};

use calamine::{Data, Ods, Range, Reader, SheetVisible, Xls, XlsError, XlsOptions, Xlsx};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::decode::check_length;
use super::quoting::quote_all;
use super::workbook::{Cell, MAX_SHEET_ROWS, Sheet, is_compound};
use crate::model::{Error, Result};

/// The most bytes that a workbook may unpack to, and that its cells may hold.
const MAX_UNPACKED: usize = 200_000_000;
/// The most cells in the rectangle from A1 to a sheet's last filled row and column.
const MAX_CELLS: usize = 5_000_000;
/// How many sheets are searched for one that holds a number.
const SHEETS_SEARCHED: usize = 20;
const ADVICE: &str = "copy the items into a new workbook, or save the sheet as CSV";

type Bytes<'a> = Cursor<&'a [u8]>;
/// A filled cell, after its row and its column from 0.
type Placed = (usize, usize, Cell);

fn damaged(fault: impl Display) -> Error {
    Error::new(format!("the workbook cannot be read ({}); {ADVICE}", Error::quote(&fault.to_string())))
}

fn check_size(cells: usize, bytes: usize) -> Result<()> {
    let excess = if cells > MAX_CELLS {
        format!("spans more than {MAX_CELLS} cells, blank ones included")
    } else if bytes > MAX_UNPACKED {
        format!("unpacks to more than {} MB", MAX_UNPACKED / 1_000_000)
    } else {
        return Ok(());
    };
    Err(Error::new(format!("the workbook {excess}, the limit; {ADVICE}")))
}

/// Refuses an archive that is too large, by the sizes that it declares and then by unpacking it into nothing.
fn check_archive(archive: &mut ZipArchive<Bytes<'_>>) -> Result<()> {
    let mut total = 0usize;
    for index in 0..archive.len() {
        let declared = archive.by_index_raw(index).map_err(damaged)?.size();
        total = total.saturating_add(declared.try_into().unwrap_or(usize::MAX));
        check_size(0, total)?;
    }
    for index in 0..archive.len() {
        let member = archive.by_index(index).map_err(damaged)?;
        let declared = member.size();
        if std::io::copy(&mut member.take(declared + 1), &mut std::io::sink()).map_err(damaged)? > declared {
            return Err(damaged("a part is longer than it says"));
        }
    }
    Ok(())
}

/// An .ods file is opened whole, with every repeated row and cell written out. This measures that beforehand.
#[derive(Default)]
struct OdsSurvey {
    /// The cells of earlier sheets, and the bytes that all cells hold.
    cells: usize,
    bytes: usize,
    /// How many sheets have begun, and the first row and column after those seen.
    sheets: usize,
    next: (usize, usize),
    /// How often the current row and the current cell are repeated.
    repeats: (usize, usize),
    /// The rows and the columns up to this sheet's last filled cell.
    extent: (usize, usize),
    /// The cells shown as percentages, which calamine does not tell: their sheet, rows and columns.
    percentages: Vec<(usize, std::ops::Range<usize>, std::ops::Range<usize>)>,
}

impl OdsSurvey {
    fn of(content: impl Read) -> Result<Self> {
        let (mut xml, mut buffer) = (quick_xml::Reader::from_reader(BufReader::new(content)), Vec::new());
        let mut survey = Self::default();
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Start(tag) | Event::Empty(tag) => survey.note(&tag),
                Event::Text(text) => survey.hold(text.len()),
                Event::CData(text) => survey.hold(text.len()),
                Event::GeneralRef(_) => survey.hold(4),
                Event::Eof => return Ok(survey),
                _ => {}
            }
            check_size(survey.cells.saturating_add(survey.extent.0.saturating_mul(survey.extent.1)), survey.bytes)?;
        }
    }

    /// Counts bytes of the current cell, once for each of its copies.
    fn hold(&mut self, bytes: usize) {
        let copies = self.repeats.0.saturating_mul(self.repeats.1);
        let is_filled = self.extent.0 == self.next.0 && self.extent.1 >= self.next.1;
        self.bytes = self.bytes.saturating_add(bytes.saturating_mul(if is_filled { copies.max(1) } else { 1 }));
    }

    fn note(&mut self, tag: &BytesStart<'_>) {
        let attribute = |name: &str| tag.try_get_attribute(name).ok().flatten().map(|found| found.value);
        let times = |name: &str| attribute(name).map_or(1, |text| text.parse().unwrap_or(usize::MAX));
        match tag.name().as_ref() {
            "table:table" => {
                self.cells += self.extent.0 * self.extent.1;
                (self.sheets, self.next, self.extent) = (self.sheets + 1, (0, 0), (0, 0));
            }
            "table:table-row" => {
                self.repeats.0 = times("table:number-rows-repeated").max(1);
                self.next = (self.next.0.saturating_add(self.repeats.0), 0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.repeats.1 = times("table:number-columns-repeated");
                self.next.1 = self.next.1.saturating_add(self.repeats.1);
                let is_content = |key: &str| key.contains("value") || key.ends_with("formula");
                if tag.attributes().with_checks(false).any(|it| it.is_ok_and(|it| is_content(it.key.as_ref()))) {
                    self.extent = (self.next.0, self.extent.1.max(self.next.1));
                    self.hold(
                        attribute("office:string-value")
                            .into_iter()
                            .chain(attribute("table:formula"))
                            .chain(attribute("office:date-value"))
                            .chain(attribute("office:time-value"))
                            .map(|text| text.len())
                            .sum(),
                    );
                }
                if attribute("office:value-type").is_some_and(|kind| kind == "percentage") {
                    let (rows, columns) =
                        (self.next.0.saturating_sub(self.repeats.0), self.next.1.saturating_sub(self.repeats.1));
                    self.percentages.push((self.sheets, rows..self.next.0, columns..self.next.1));
                }
            }
            "text:s" => self.hold(times("text:c").min(1 << 15)),
            _ => self.hold(1),
        }
    }
}

/// A number as it was most likely typed. A spreadsheet holds it in binary, and is sure of fifteen digits.
fn number_text(value: f64) -> String {
    let rounded = format!("{value:.14e}").parse().unwrap_or(value).to_string();
    // The cell `=1/3` is a third, so that three of them fill a bin.
    let is_fraction = |bottom: &f64| ((value * bottom).round() / bottom - value).abs() <= value.abs() * f64::EPSILON;
    match (2..=200).map(f64::from).take_while(|_| rounded.len() > 14 && value.abs() < 1e6).find(is_fraction) {
        Some(bottom) => format!("{}/{bottom}", (value * bottom).round()),
        None => rounded,
    }
}

fn cell_of(data: &Data, is_percentage: bool) -> Cell {
    match data {
        Data::Empty => Cell::Blank,
        Data::Float(value) if is_percentage => Cell::Text(number_text(value * 100.0) + "%"),
        Data::Float(value) => Cell::Text(number_text(*value)),
        Data::DateTime(date) => {
            let is_day = (0.0..3e6).contains(&date.as_f64());
            let (year, month, day, ..) = if is_day { date.to_ymd_hms_milli() } else { (1900, 1, 1, 0, 0, 0, 0) };
            Cell::Date(format!("{year}-{month:02}-{day:02}"))
        }
        Data::DateTimeIso(date) => Cell::Date(date.chars().take("2024-01-03".len()).collect()),
        Data::String(text) if text.trim().is_empty() => Cell::Blank,
        other => Cell::Text(other.to_string().trim().chars().take(1_000).collect()),
    }
}

fn cells_in(range: &Range<Data>, is_percentage: impl Fn(usize, usize) -> bool) -> Vec<Placed> {
    let (top, left) = range.start().map_or((0, 0), |(row, column)| (row as usize, column as usize));
    let place = |(row, column, data): (usize, usize, &Data)| {
        (top + row, left + column, cell_of(data, is_percentage(top + row, left + column)))
    };
    range.used_cells().map(place).collect()
}

/// Reads an .xlsx sheet a cell at a time, so that blank cells take no room.
fn xlsx_cells(book: &mut Xlsx<Bytes<'_>>, name: &str) -> Result<Vec<Placed>> {
    let mut reader = match book.worksheet_cells_reader(name) {
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(Vec::new()),
        reader => reader.map_err(damaged)?,
    };
    let (mut cells, mut extent, mut bytes) = (Vec::new(), (0, 0), 0);
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
        // In a format, a sign in quotes or after a backslash is only a label.
        let is_percentage = format.is_some_and(|it| {
            it.format_code.contains("0%") || it.format_code.contains("0\\ %") || it.format_code.contains("0 %")
        });
        let (row, column) = (cell.get_position().0 as usize, cell.get_position().1 as usize);
        let cell = cell_of(&cell.get_value().clone().into(), is_percentage);
        if let Cell::Text(text) | Cell::Date(text) = &cell {
            (extent, bytes) = ((extent.0.max(row + 1), extent.1.max(column + 1)), bytes + text.len());
            check_size(extent.0.saturating_mul(extent.1).max(cells.len()), bytes)?;
            cells.push((row, column, cell));
        }
    }
    Ok(cells)
}

/// The sheet that is wanted, or else the first visible one that holds a number. `cells` reads a sheet.
fn choose_sheet<'a, Book: Reader<Bytes<'a>>>(
    mut book: Book,
    wanted: Option<&str>,
    cells: impl Fn(&mut Book, usize, &str) -> Result<Vec<Placed>>,
) -> Result<Sheet> {
    let names = book.sheet_names();
    let candidates: Vec<usize> = match wanted {
        None => {
            (0..names.len()).filter(|&index| book.sheets_metadata()[index].visible == SheetVisible::Visible).collect()
        }
        Some(wanted) => {
            let by_name = names.iter().position(|name| name.trim().eq_ignore_ascii_case(wanted.trim()));
            let by_number = wanted.parse::<usize>().ok().filter(|number| (1..=names.len()).contains(number));
            vec![by_name.or(by_number.map(|number| number - 1)).ok_or_else(|| {
                let known = quote_all(&names);
                Error::new(format!("there is no sheet {}; the sheets are {known}", Error::quote(wanted)))
            })?]
        }
    };
    let has_number =
        |(.., cell): &Placed| matches!(cell, Cell::Text(text) | Cell::Date(text) if text.starts_with(char::is_numeric));
    for &index in candidates.iter().take(SHEETS_SEARCHED) {
        let found = cells(&mut book, index, &names[index])?;
        if wanted.is_some() || found.iter().any(has_number) {
            return Ok(Sheet { rows: rows_of(found), names, index });
        }
    }
    Ok(Sheet { names, index: 0, rows: Vec::new() })
}

fn rows_of(mut cells: Vec<Placed>) -> Vec<(usize, Vec<Cell>)> {
    cells.retain(|(row, _, cell)| *cell != Cell::Blank && *row < MAX_SHEET_ROWS);
    cells.sort_by_key(|&(row, column, _)| (row, column));
    let left = cells.iter().map(|(_, column, _)| *column).min().unwrap_or(0);
    let mut rows: Vec<(usize, Vec<Cell>)> = Vec::new();
    for (row, column, cell) in cells {
        if rows.last().is_none_or(|(number, _)| *number != row + 1) {
            rows.push((row + 1, Vec::new()));
        }
        if let Some((_, filled)) = rows.last_mut() {
            filled.resize(column - left, Cell::Blank);
            filled.push(cell);
        }
    }
    rows
}

/// One sheet of a workbook: the one with this name or this number from 1, or else the first that holds a number.
pub fn read_sheet(bytes: &[u8], wanted: Option<&str>) -> Result<Sheet> {
    check_length(bytes.len() as u64)?;
    // Calamine panics on some damaged .xls files.
    std::panic::catch_unwind(|| open_and_choose(bytes, wanted)).unwrap_or_else(|_| Err(damaged("it is damaged")))
}

fn open_and_choose(bytes: &[u8], wanted: Option<&str>) -> Result<Sheet> {
    if is_compound(bytes) {
        let mut options = XlsOptions::default();
        options.max_cells = MAX_CELLS;
        let book = match Xls::new_with_options(Cursor::new(bytes), options) {
            Err(XlsError::CellLimitExceeded { requested, .. }) => {
                return check_size(requested, 0).map(|()| Sheet::default());
            }
            book => book.map_err(damaged)?,
        };
        return choose_sheet(book, wanted, |book, _, name| {
            Ok(cells_in(&book.worksheet_range(name).map_err(damaged)?, |_, _| false))
        });
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_archive(&mut archive)?;
    let Ok(content) = archive.by_name("content.xml") else {
        return choose_sheet(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, wanted, |book, _, name| {
            xlsx_cells(book, name)
        });
    };
    let percentages = OdsSurvey::of(content)?.percentages;
    choose_sheet(Ods::new(Cursor::new(bytes)).map_err(damaged)?, wanted, |book, index, name| {
        let own = percentages.iter().filter(|(sheet, ..)| *sheet == index + 1);
        let places = own.flat_map(|(_, rows, columns)| {
            rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column)))
        });
        let places: HashSet<_> = places.collect();
        Ok(cells_in(&book.worksheet_range(name).map_err(damaged)?, |row, column| places.contains(&(row, column))))
    })
}
