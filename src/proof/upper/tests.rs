//! Every proof holds and can be drawn, and fails when its evidence is tampered with.

use super::*;
use crate::catalog::{Guarantee, algorithms};
use crate::figure::{Theme, svg};
use crate::input::parse_link;
use crate::model::Progress;
use crate::model::validator::validate;
use crate::number::Num;
use crate::proof::{Control, Setting};

fn evidence(link: &str) -> (Setup, Evidence) {
    let setup = parse_link(link).unwrap().setup;
    let evidence = Evidence::find(&setup, &Progress::default()).unwrap();
    (setup, evidence)
}

fn proof(link: &str) -> Proof {
    let (setup, evidence) = evidence(link);
    prove(&setup, evidence).unwrap()
}

fn claim<'a>(proof: &'a Proof, title: &str) -> &'a Claim {
    proof.claims.iter().find(|claim| claim.title.starts_with(title)).unwrap()
}

fn assert_sound(link: &str) {
    let (setup, evidence) = evidence(link);
    if evidence.upper.source == Origin::Computed && evidence.upper.product.is_none() {
        let subject = Subject::new(proved_packer(&setup).unwrap(), evidence.clone()).unwrap();
        // The guards of the catalog hold the packers to this constant.
        assert!(
            subject.scheme.argument == Argument::Triangles || open_bins::count(&subject) == subject.scheme.spare_bins()
        );
        let example = Example::of(&subject).unwrap();
        validate(example.best.run()).unwrap_or_else(|fault| panic!("{link}: {fault}"));
    }
    let proof = prove(&setup, evidence).unwrap();
    proof.check().unwrap_or_else(|fault| panic!("{link}: {fault}"));
    for claim in &proof.claims {
        assert!(claim.text.chars().count() <= 335, "{link}: too long for the column: {}", claim.text);
        // A window can be dragged to nothing.
        claim.picture.draw(Setting { size: [40.0, 0.0], em: 1.0, ..Setting::still(Theme::LIGHT) }, &[]);
        for time in [0.5, 1.0] {
            let setting = Setting { size: [350.0, 220.0], em: 10.0, time, ..Setting::still(Theme::DARK) };
            let drawing = claim.picture.draw(setting, &claim.picture.first_inputs);
            assert!(svg::fragment(&drawing.marks).len() > 50, "{link}: {} is blank", claim.title);
        }
    }
}

#[test]
fn every_default_proof_holds() {
    for entry in algorithms().filter(|entry| !matches!(entry.guarantee, Guarantee::None(_))) {
        for problem in entry.problems {
            assert_sound(&format!("problem={}&algorithm={}", problem.id(), entry.id));
        }
    }
}

#[test]
fn proofs_follow_their_parameters_to_the_ends() {
    let table =
        r#"table={"red_spaces":[0],"types":[{"above":"0.7","red":0,"blue_fit":1,"red_fit":0,"leaves":0,"needs":0}]}"#;
    let links = [
        "algorithm=harmonic&m=2",
        "algorithm=harmonic&m=5&capacity=150",
        "algorithm=harmonic&m=50",
        "algorithm=refined-harmonic&alpha=0",
        "algorithm=refined-harmonic&alpha=1&delta=0.499",
        "algorithm=refined-harmonic&alpha=0.000001&delta=0.334",
        "algorithm=modified-harmonic&delta=0.45",
        "algorithm=super-harmonic&table=harmonic-1.5884",
        &format!("algorithm=super-harmonic&{table}"),
        "problem=squares&algorithm=harmonic&m=2",
        "problem=squares&algorithm=harmonic&m=12",
        "problem=squares&algorithm=modified-harmonic&m=6",
        "problem=squares&algorithm=modified-harmonic&tie=on&delta=0.35",
        "problem=squares&algorithm=modified-harmonic&alpha=0&beta=0&m=4",
        "problem=squares&algorithm=modified-harmonic&alpha=1&beta=1&sand=exact",
        "problem=cubes&algorithm=modified-harmonic&d=1",
        "problem=cubes&algorithm=rounded&d=1",
        "problem=cubes&algorithm=modified-harmonic&d=10",
        "algorithm=super-harmonic&table=two-spaces",
        "algorithm=harmonic-match&m=2",
        "algorithm=extreme-harmonic&table=son-of-harmonic",
        "problem=squares&algorithm=extended-harmonic&table=han-ye-zhou-squares",
        "problem=cubes&algorithm=extended-harmonic&table=han-ye-zhou-cubes",
        "problem=cubes&algorithm=extended-harmonic&table=han-ye-zhou-cubes&d=1",
        "problem=cubes&algorithm=extended-harmonic&table=han-ye-zhou-cubes&d=10",
        r#"problem=squares&algorithm=extended-harmonic&table={"types":[{"above":"1/2"}]}"#,
        r#"problem=squares&algorithm=extended-harmonic&table={"types":[{"above":"1/3"}]}"#,
        r#"problem=squares&algorithm=extended-harmonic&table={"types":[{"above":"1/2"},{"above":"1/4"}]}"#,
        "problem=rectangles&algorithm=harmonic-product&m=2&capacity=3x2",
        "problem=rectangles&algorithm=harmonic-grid&m=2",
        "problem=rectangles&algorithm=harmonic-grid&m=40",
        "problem=rectangles&algorithm=super-harmonic-product&table=one-space",
        "problem=rectangles&algorithm=super-harmonic-product&rotate=on",
        r#"problem=rectangles&algorithm=super-harmonic-product&table={"types":[{"above":"1/2","blue_fit":1}]}"#,
        "problem=triangles&algorithm=harmonic&small=1/4",
        "problem=triangles&algorithm=harmonic&small=1/40",
    ];
    links.into_iter().for_each(assert_sound);
}

#[test]
fn harmonic_has_the_four_cases_of_the_blackboard() {
    let proof = proof("algorithm=harmonic");
    let reaches: Vec<String> = claim(&proof, "Nothing beats").facts.iter().map(|fact| fact.left.fraction()).collect();
    assert_eq!(reaches, ["3/2", "5/3", "71/42", "391/231"]);
    assert_eq!(claim(&proof, "Repack").formula.as_ref().unwrap().plain(), "W = 10 × 1 = 6 × 5/3 = 10");
    assert!(proof.claims.iter().all(|claim| claim.basis == Basis::Argument));
}

#[test]
fn only_a_step_that_rests_on_search_says_so() {
    let is_searched = |link| proof(link).claims.iter().any(|claim| matches!(claim.basis, Basis::Search(_)));
    assert!(!is_searched("problem=squares&algorithm=modified-harmonic"));
    assert!(is_searched("problem=squares&algorithm=modified-harmonic&m=6"));
    assert!(is_searched("problem=triangles&algorithm=harmonic"));
    assert!(matches!(proof("algorithm=best-fit").claims[..], [Claim { basis: Basis::Citation(_), .. }]));
}

#[test]
fn a_proof_fails_when_a_weight_or_the_bound_is_tampered_with() {
    let links = [
        ("algorithm=harmonic", 0, 1),
        ("algorithm=refined-harmonic", 0, 1),
        ("problem=squares&algorithm=modified-harmonic", 1, 3),
        ("problem=triangles&algorithm=harmonic", 0, 1),
    ];
    for (link, weighting, class) in links {
        let (setup, sound) = evidence(link);
        for change in [Num::ratio(-1, 1000), Num::ratio(1, 1000)] {
            let mut evidence = sound.clone();
            evidence.upper.weightings[weighting].weights[class] += &change;
            assert!(prove(&setup, evidence).unwrap().check().is_err(), "{link}: a weight changed by {change}");
        }
        let mut evidence = sound;
        evidence.upper.exact = Some(Num::rounded(evidence.upper.value - 1e-5, 7));
        assert!(prove(&setup, evidence).unwrap().check().is_err(), "{link}: a lower R");
    }
}

#[test]
fn a_heavy_type_outside_the_heaviest_bin_is_caught_by_the_cases() {
    let (setup, mut evidence) = evidence("algorithm=harmonic");
    evidence.upper.weightings[0].weights[2] = Num::ratio(1, 2);
    assert!(claim(&prove(&setup, evidence).unwrap(), "Nothing beats").false_fact().is_some());
}

#[test]
fn a_person_can_reach_the_bound_and_cannot_overfill_the_bin() {
    let presses = [
        ("algorithm=harmonic", &["+ type 1", "+ type 2", "+ type 6", "+ sand"][..]),
        ("algorithm=first-fit", &["+ 1/2", "+ 1/3", "+ sand"]),
        (
            "problem=squares&algorithm=modified-harmonic",
            &["+ type 1", "+ type 2a", "+ type 2a", "+ type 2a", "+ type 3", "+ type 3", "+ sand"],
        ),
    ];
    for (link, presses) in presses {
        let proof = proof(link);
        let picture = &claim(&proof, "How heavy").picture;
        let press = |inputs: &[f64], wanted: &str| {
            picture.controls(inputs).into_iter().find_map(|control| match control {
                Control::Button { label, gives, .. } if label == wanted => gives,
                _ => None,
            })
        };
        let inputs = presses.iter().fold(Vec::new(), |inputs, label| press(&inputs, label).unwrap());
        let about = picture.draw(Setting::still(Theme::LIGHT), &inputs).title;
        assert!(about.contains("You have reached R"), "{link}: {about}");
        assert_eq!(press(&inputs, presses[1]), None, "{link}");
    }
}

/// All that a claim's picture draws, as SVG.
fn drawn(claim: &Claim) -> String {
    svg::fragment(&claim.picture.draw(Setting::still(Theme::LIGHT), &claim.picture.first_inputs).marks)
}

#[test]
fn harmonics_cases_and_long_run_can_be_checked_by_hand() {
    let proof = proof("algorithm=harmonic");
    let shown = [
        ("Nothing beats", "71/42 ≈ 1.690"),
        ("Nothing beats", "1/2 − 1/3 = 1/6, too little for types 1 to 5"),
        ("Nothing beats", "1/6 − 1/7 = 1/42: only sand"),
        ("How close", "840 of 1/43+ε, 42 to a bin: 20 bins"),
        ("How close", "840 of 1/1807+ε, 1806 to a bin: 0.465 bins"),
    ];
    for (title, words) in shown {
        assert!(drawn(claim(&proof, title)).contains(words), "{title}: {words}");
    }
}

#[test]
fn a_parameter_is_said_to_make_a_tie_only_where_it_does() {
    let ties = |parameters: &str| {
        let proof = proof(&format!("algorithm=modified-harmonic&{parameters}"));
        let text = &claim(&proof, "How Δ").text;
        ["β is just large enough", "α brings the gain", "Δ then makes"].map(|words| text.contains(words))
    };
    assert_eq!(ties("problem=squares"), [true; 3]);
    assert_eq!(ties("problem=cubes"), [true; 3]);
    assert_eq!(ties("problem=squares&sand=exact"), [false; 3]);
    assert_eq!(ties("problem=squares&tie=on&delta=0.35"), [true, true, false]);
}

#[test]
fn c_covers_the_rounding_of_red_shares_after_every_item() {
    let (setup, evidence) = evidence("problem=squares&algorithm=modified-harmonic");
    let subject = Subject::new(in_unit_bin(&setup).unwrap(), evidence).unwrap();
    // Alone, a type with red items has two of the c bins: one blue and one red.
    for side in [Num::decimal(35, 2), Num::decimal(3, 1)] {
        let run = super::runs::pack(&subject.resolved, vec![side.clone(); 400]).unwrap().run;
        let mut bins = 0;
        for item in 0..run.len() {
            bins = bins.max(run.step(item).bin + 1);
            let weight = subject.weight_of_size(1, &side) * crate::number::whole(item + 1);
            assert!(crate::number::whole(bins) < weight + 2, "{side}: item {item}");
        }
    }
}

#[test]
fn the_rebuilt_table_is_shown_with_the_bin_that_refutes_its_claim() {
    let proof = proof("problem=squares&algorithm=extended-harmonic&table=han-ye-zhou-squares");
    let fact = &claim(&proof, "One bin refutes 2.1187").facts[0];
    assert_eq!(format!("{:.6}", fact.left.to_f64()), "2.135684");
    assert!(proof.provenance.contains("rebuilt"));
}

#[test]
fn a_product_proof_fails_when_a_factor_is_tampered_with() {
    for id in ["harmonic-grid", "super-harmonic-product"] {
        let (setup, sound) = evidence(&format!("problem=rectangles&algorithm={id}"));
        let class = sound.upper.weightings[0].contents[0].0;
        for change in [Num::ratio(-1, 1000), Num::ratio(1, 1000)] {
            let mut evidence = sound.clone();
            evidence.upper.weightings[0].weights[class] += &change;
            assert!(prove(&setup, evidence).unwrap().check().is_err(), "{id}: g changed by {change}");
        }
    }
}

#[test]
fn the_heaviest_bin_of_triangles_names_large_ones_only_if_it_has_them() {
    let text = |link| claim(&proof(link), "The heaviest bin").text.clone();
    assert!(text("problem=triangles&algorithm=harmonic").starts_with("Take a triangle"));
    assert!(text("problem=triangles&algorithm=harmonic&small=1/4").starts_with("Count the whole area"));
}
