//! Files of each kind that people bring, and the choices that settle a refusal.

use super::{assert_refused, chosen, content, content_with, open, preview, reading};
use crate::catalog::Arrivals;
use crate::input::{Choices, Document, Role, parse_link, print_items, read_items};
use crate::model::Problem::{Cubes, Line, Rectangles, Squares};

#[test]
fn units_are_converted_exactly_into_the_capacitys() {
    for (text, capacity, items) in [
        ("5' 3\", 2'-6\", 1 ft 6 1/2 in; 7'", "8ft", "5.25,2.5,37/24,7 in 8"),
        ("3′ 4″\n20″", "100 in", "40,20 in 100"),
        ("\"4' 6\"\"\"\n\"20\"\"\"", "96\"", "54,20 in 96"),
        ("part;length\nsill;1,2 m\npeg;85 cm", "3000mm", "1200,850 in 3000"),
        ("1,8 m\n2,4 m", "6m", "1.8,2.4 in 6"),
        ("length,uom\n12,in\n1,ft", "1 m", "0.3048*2 in 1"),
        ("part,length,in what\nsill,12,cm\npeg,1,m", "2m", "0.12,1 in 2"),
        ("w (cm),h [mm]\n60,400", "2.44 x 1.22 m", "0.6x0.4 in 2.44x1.22"),
        ("width,height\ncm,mm\n60,400", "2440x1220mm", "600x400 in 2440x1220"),
        ("30 x 40 cm, 1m x 250mm", "2m", "0.3x0.4,1x0.25 in 2"),
        ("part length qty\nsill 720 mm 2", "2400", "720*2 in 2400"),
        ("{\"lengths_cm\": [50, 125]}", "2 m", "0.5,1.25 in 2"),
        ("500 g, 1.5kg", "2 kg", "0.5,1.5 in 2"),
        ("\"20, 30\"", "1 m", "20,30 in 1"),
        ("11-3/8\n4 1/2\"", "96", "91/8,9/2 in 96"),
        ("25%, 30", "200", "50,30 in 200"),
        ("50% x 25%", "200x80", "100x20 in 200x80"),
        ("size (%)\n40", "50", "20 in 50"),
    ] {
        assert_eq!(content_with(text, Line, &chosen(capacity, "")), items, "{text}");
    }
    for (text, capacity, cause) in [
        ("6'\n20\"", "96", "line 2: the sizes are in two units, ft and in"),
        ("1.2 m\n800", "2400", "some have no unit"),
        ("72 cm\n45", "2400mm", "some have no unit"),
        ("3 kg", "2 m", "cannot be converted"),
        ("6' 20\"", "96in", "one size or two"),
        ("1,250 mm\n900 mm", "2400", "thousands"),
        ("length\n\"1,250 mm\"", "2400", "thousands"),
        ("length,unit\n3,cm\n4,ells", "240", "line 3: “ells” is not a unit"),
    ] {
        assert_refused(preview(text, Line, &chosen(capacity, "")).1, text, cause);
    }
    let in_centimetres = Choices { unit: Some("cm".into()), ..chosen("240", "") };
    assert_eq!(content_with("1.2 m\n80", Line, &in_centimetres), "120,80 in 240");
}

#[test]
fn a_capacity_that_comes_after_reading_scales_percentages_and_is_converted() {
    let later = |text: &str, capacity: &str| {
        let instance = read_items(text).unwrap().with_capacity(capacity).unwrap();
        format!("{} in {}", print_items(&instance.items), instance.fit(Line, None).unwrap())
    };
    assert_eq!(later("60%*2, 30", "50"), "30*3 in 50");
    assert_eq!(later("6', 2'", "96\""), "6,2 in 8");
}

#[test]
fn links_and_saved_files_keep_their_meaning() {
    let items = |source: &Arrivals| match source {
        Arrivals::Items(items) => print_items(items),
        Arrivals::Sequence(id) => id.clone(),
    };
    let link = parse_link("capacity=100&items=60%25,1/2%20+0.01,4'%206%22").unwrap();
    assert_eq!(items(&link.setup.source), "0.6,1/2,0.01,4,6");
    let saved = r#"{"format": "packlab", "version": 1, "problem": "line", "algorithm": "first-fit", "capacity": "100",
        "items": ["60%", "6'", {"size": "20\"", "rolls": 3}]}"#;
    assert!(matches!(open(saved, Line), Ok(Document::Setup(saved)) if items(&saved.setup.source) == "0.6,6,20"));
}

#[test]
fn lists_are_read_as_books_and_programs_print_them() {
    for (text, items) in [
        ("1/3 +0.01, 1/3 + 1/100, 1/2 -0.1", "103/300*2,0.4"),
        ("+0.5 +0.25", "0.5,0.25"),
        ("1/2 + eps, 1/3 -2eps, epsilon", "1/2+e,1/3-2e,e"),
        ("\\( \\tfrac12 + \\varepsilon \\), \\(2\\frac{1}{4}\\)", "1/2+e,9/4"),
        ("$L = \\left\\langle \\frac{1}{3}, 0.5 \\right\\rangle$", "1/3,0.5"),
        ("\\begin{tabular}{lr}\nitem & size \\\\ \\hline\na & $\\frac{1}{3}$ \\\\\n\\end{tabular}", "1/3"),
        ("I = {0.3, 0.6}.", "0.3,0.6"),
        ("⟨1/3 + e, 2 1/4⟩", "1/3+e,9/4"),
        ("Sizes: 20, 30, 50", "20,30,50"),
        ("array([4, 8,\n       1], dtype=int64)", "4,8,1"),
        ("[[3. 4.]\n [5. 6.]]", "3x4,5x6"),
        ("[np.float64(0.5), np.float64(0.25)]", "0.5,0.25"),
        ("x <- c(4, 8)\ncapacity <- 10", "4,8 in 10"),
        ("[1] 0.5 0.7\n[3] 0.2", "0.5,0.7,0.2"),
        ("int weight[] = { 2, 5 };\nint c = 10;\nint n = sizeof(weight) / sizeof(weight[0]);", "2,5 in 10"),
        ("import numpy as np\ncapacity = 50\nsizes: list[int] = np.array([20, 30])\nprint(sizes)", "20,30 in 50"),
        ("data = {}\ndata['weights'] = [4, 8]\ndata['items'] = list(range(2))\ndata['bin_capacity'] = 9", "4,8 in 9"),
        ("(10, 3), (4, 6)", "10x3,4x6"),
        ("rectangles = [(10, 3), (4, 6)]\nbins = [(30, 45)]", "10x3,4x6 in 30x45"),
        ("[('tent', 11), ('rope', 7)]", "11,7"),
        ("Cut list\n* 720 mm\n* 450 mm", "720,450"),
        ("1) 720\n2) 450\n4) 300", "720,450,300"),
        ("   weight\n0      40\n1      70", "40,70"),
        ("   name  Cut length  colour\n7   leg         720     red\n2  rail         450    blue", "720,450"),
    ] {
        assert_eq!(content(text, Line), items, "{text}");
    }
    for (text, cause) in [
        ("[Fraction(1, 3)]", "not a number"),
        ("[0.1 0.2 ... 0.9]", "entry 3"),
        ("sizes = [0.5] * 3", "nothing more"),
        ("$\\frac{1+\\epsilon}{3}$\n0.5", "line 1"),
        ("- 720\n450", "not above 0"),
        ("10-20", "not a number"),
        ("Name,Size\nshirt,L\nboot,4", "line 2"),
        ("Length (ft),Length (in)\n4,6", "could be the length"),
        ("size\n0.5\n3-Jan", "line 3: “3-Jan” is a date"),
    ] {
        assert_refused(open(text, Line), text, cause);
    }
}

#[test]
fn json_is_read_in_the_shapes_that_data_sets_have() {
    for (text, items) in [
        (r#"{"items": [0, 1], "weights": [4, 8], "values": [1, 9], "bins": [0, 1, 2]}"#, "4,8"),
        (r#"{"widths": [4, 8], "heights": [1, 2], "qty": [2, 1]}"#, "4x1*2,8x2"),
        (r#"{"items": [4, 8], "counts": [2, 1], "stock_length": 9}"#, "4*2,8 in 9"),
        (r#"{"a": 3, "b": 4, "c": 5, "h": 1, "capacity": 9}"#, "3,4,5,1 in 9"),
        (r#"{"capacity": 9, "items": {"tent": 3, "rope": 4}}"#, "3,4 in 9"),
        (r#"{"tent": {"weight": 3, "count": 2}, "rope": {"weight": 4}}"#, "3*2,4"),
        (r#"{"set": {"p": {"capacity": 9, "items": [4]}, "q": {"capacity": 8, "items": [5]}}}"#, "4 in 9 | 5 in 8"),
        (r#"[{"capacity": 9, "sizes": [4]}, {"capacity": 8, "sizes": [5]}]"#, "4 in 9 | 5 in 8"),
        (
            r#"{"Objects": [{"Length": 9, "Stock": 2}], "Items": [{"Length": 4, "Demand": 2, "DemandMax": null}]}"#,
            "4*2 in 9",
        ),
        (r#"{"bins": [{"w": 9, "h": 5}, {"w": 9, "h": 5}], "items": [{"Height": 2, "Length": 7}]}"#, "7x2 in 9x5"),
    ] {
        assert_eq!(content(text, Line), items, "{text}");
    }
    for (text, cause) in [
        (r#"{"items": [20, 35], "weights": [4, 8]}"#, "could be the sizes"),
        (r#"{"720": 4, "450": 2}"#, "sizes with their counts"),
        (r#"{"sizes": [1, 2], "counts": [2]}"#, "differ in length"),
        (r#"{"Objects": [{"Length": 9}, {"Length": 7}], "Items": [{"Length": 4}]}"#, "give the capacity"),
    ] {
        assert_refused(open(text, Line), text, cause);
    }
}

#[test]
fn a_head_is_known_by_its_count_and_its_bin() {
    for (text, items) in [
        ("5\n4, 7, 2\n6, 1", "4,7,2,6,1"),
        ("3\n0.5\n0.2\n0.7", "0.5,0.2,0.7"),
        ("3 10\n4\n5\n6", "4,5,6 in 10"),
        ("n = 3\nC = 10\n4 5 6", "4,5,6 in 10"),
        ("10\n3\n4\n5\n6", "4,5,6 in 10"),
        ("10 3 2\n4 5 6", "4,5,6 in 10"),
        ("3\n10\n4 5 6", "4,5,6 in 10"),
        ("10\n2\n6 2\n4 1", "6*2,4 in 10"),
        ("2\n9 5\n7 2\n3 4", "7x2,3x4 in 9x5"),
        ("9 5\n2\n7 2\n3 4", "7x2,3x4 in 9x5"),
        ("Roll width (mm): 5600\nwidth,orders\n1400,2", "1400*2 in 5600"),
        ("Sheet height: 5\nSheet width: 9\nw,h\n7,2", "7x2 in 9x5"),
        ("Sheet 1\nsize\n0.5", "0.5"),
    ] {
        assert_eq!(content(text, Line), items, "{text}");
    }
    assert_eq!(content("2\n7 2\n3 4", Rectangles), "7x2,3x4");
    assert_refused(open("5\n9 9\n7 2 1\n3 4 1", Rectangles), "a miscounted head", "names its columns");
    // A first number that is not the capacity given is an item.
    assert_eq!(content_with("10\n3\n4\n5\n6", Line, &chosen("12", "")), "10,3,4,5,6 in 12");
    assert!(reading("3\n5\n7\n9", Line).summary.contains("3 may be a count"));
}

#[test]
fn headings_give_counts_and_the_problem() {
    for count in ["Rolls", "Number", "Orders", "Required", "Q", "n", "num", "No. of bars"] {
        assert_eq!(content(format!("Width,{count}\n14,6\n17,4"), Line), "14*6,17*4", "{count}");
    }
    assert_eq!(content("Number,Size\n1,14\n2,17", Line), "14,17");
    assert_eq!(content("ID,X,Kerf length,Cut length\n0,14,1,2", Line), "14");
    assert_eq!(content("Height,Length\n2,7", Line), "7x2");
    let problem = |text: &str, asked| reading(text, asked).instances[0].problem;
    assert_eq!(problem("l,w,h\n2,2,2", Line), Some(Cubes));
    assert_eq!(problem("0.5x0.5x0.5", Line), Some(Cubes));
    assert_eq!((problem("w,h\n2,2", Line), problem("w,h\n2,2", Squares)), (Some(Rectangles), None));
}

#[test]
fn what_could_be_read_in_two_ways_is_asked_and_the_suggestion_settles_it() {
    for (text, problem, columns, items) in [
        ("3 600\n2 1450", Line, "count,size", "600*3,1450*2"),
        ("600,3\n1450,2", Line, "size,count", "600*3,1450*2"),
        ("30 x 40 cm; 2\n20 x 10 cm; 1", Rectangles, "size,count", "30x40*2,20x10"),
        ("Shed\nside panel,720,2\nrail,450,1", Line, "name,size,count", "720*2,450"),
        ("1 42\n2 69\n3 67", Line, "-,size", "42,69,67"),
        ("2\n60 60\n1 21 13\n2 30 18", Line, "-,width,height", "21x13,30x18 in 60"),
        ("Teil;Maß\nBein;720", Line, "name,size", "720"),
        ("length,weight\n70,2", Line, "size,-", "70"),
        ("size,n\n70,1\n50,2\n20,3", Line, "size,count", "70,50*2,20*3"),
        ("w,h,d\n7,5,2", Rectangles, "width,height,-", "7x5"),
        (r#"{"720": 2, "450": 1}"#, Line, "size,count", "720*2,450"),
    ] {
        let (shown, document) = preview(text, problem, &Choices::default());
        assert!(document.is_err(), "{text}");
        assert_eq!(Role::print_list(&shown.fault.unwrap().suggestion), columns, "{text}");
        assert_eq!(content_with(text, problem, &chosen("", columns)), items, "{text}");
    }
    assert_eq!(content_with("3 600\n2 1450\n7", Line, &chosen("", "size,size")), "3,600,2,1450,7");
    assert_eq!(content_with("2\n10\n6\n5", Line, &chosen("", "size")), "2,10,6,5");
    assert_eq!(content_with("[[720, 2]]", Line, &chosen("", "size,count")), "720*2");
    for (columns, cause) in
        [("name,count", "either a size"), ("size,count,count", "only one"), ("size,-,-,-", "4 roles")]
    {
        assert_refused(preview("1,2,3", Line, &chosen("", columns)).1, columns, cause);
    }
}

#[test]
fn every_number_that_is_not_used_is_reported() {
    for (text, remark) in [
        ("Week 3\nOrder 17\nsize\n0.5", "“Week 3”, “Order 17” are taken as titles"),
        ("# capacity 150\n20", "comments are passed over, as in line 1"),
        ("size,name\n20,a\n# 30,b", "comments are passed over, as in line 3"),
        ("id,size\n7,20", "“id” is passed over"),
        ("size,count\n20,1\n30,0", "count of 0 is left out, as in line 3"),
        (&format!("size,cost\n{}20,$4", "20,\n".repeat(2_000)), "“cost” is ignored"),
        ("sizes = [20]\nsizes.append(5)", "“sizes.append(5)” is passed over"),
        ("1. 20\n2. 30", "the numbering is passed over"),
    ] {
        let summary = reading(text, Line).summary;
        assert!(summary.contains(remark), "{summary}");
    }
}

#[test]
fn the_preview_shows_the_first_rows_or_the_cell_at_fault() {
    assert!(preview("0.5, 0.25", Line, &Choices::default()).0.plain);

    let table = format!("Capacity: 2 m\nname,length (cm),cost\n{}", "leg,70,3\n".repeat(40));
    let shown = preview(&table, Line, &Choices::default()).0;
    assert_eq!((shown.plain, shown.capacity.as_deref(), shown.unit.as_deref()), (false, Some("2"), Some("m")));
    assert_eq!((&shown.roles[..], shown.rows[0].number), (&[Role::Name, Role::Size, Role::Ignored][..], 3));
    assert_eq!(serde_json::from_str(&serde_json::to_string(&shown).unwrap()).ok(), Some(shown));

    let faulty = table + "top,wide,3\n";
    let shown = preview(&faulty, Line, &Choices::default()).0;
    assert_eq!(shown.fault.map(|fault| (fault.row, fault.column)), Some((Some(43), Some(1))));
    assert_eq!(shown.rows.last().unwrap().cells, ["top", "wide", "3"]);
    assert_eq!(content_with(&faulty, Line, &Choices { skip: vec![43], ..Choices::default() }), "0.7*40 in 2");

    let fault = |text: &str, capacity: &str| preview(text, Line, &chosen(capacity, "")).0.fault.unwrap();
    assert_eq!((fault("0.5\n0.2 abc", "").row, fault("0.5\n0.2 abc", "").column), (Some(2), Some(1)));
    assert!(fault("20\n30", "").needs_capacity);
    assert_eq!(fault("w,h\n5,20", "24x12").suggestion, [Role::Height, Role::Width]);
}
