//! Every proof holds and can be drawn, and fails when its evidence is tampered with.

use super::*;
use crate::bounds::Omit;
use crate::catalog::sequences_for;
use crate::figure::{Theme, svg};
use crate::input::parse_link;
use crate::model::Progress;
use crate::model::validator::validate;
use crate::number::Num;
use crate::proof::{Control, Setting};

fn evidence(link: &str) -> (Setup, Evidence) {
    let snapshot = parse_link(link).unwrap();
    let omit: Omit = snapshot.view.get("omit").map_or("", String::as_str).parse().unwrap();
    let evidence = Evidence::find(&snapshot.setup, &omit, &Progress::default()).unwrap();
    (snapshot.setup, evidence)
}

fn proof(link: &str) -> Proof {
    let (setup, evidence) = evidence(link);
    prove(&setup, evidence).unwrap()
}

fn small_slide() -> Setting {
    Setting { size: [350.0, 220.0], em: 10.0, ..Setting::still(Theme::DARK) }
}

/// The first inputs, and then each slider at either end.
fn settings_of(claim: &Claim) -> Vec<Vec<f64>> {
    let mut all = vec![claim.picture.first_inputs.clone()];
    for control in claim.picture.controls(&all[0].clone()) {
        let Control::Slider { input, range, .. } = control else { continue };
        for end in range {
            all.push(all[0].clone());
            all.last_mut().unwrap()[input] = end;
        }
    }
    all
}

fn assert_sound(link: &str) {
    let (setup, evidence) = evidence(link);
    for batch in &evidence.batches {
        let others = [&batch.heaviest, &batch.tight].into_iter().chain(&batch.roomy).map(|contents| &contents.bin);
        for bin in others.chain(batch.best_bins.iter().map(|(_, bin)| bin)).flatten() {
            validate(&bin.clone().into_packing().run).unwrap_or_else(|fault| panic!("{link}: {fault}"));
        }
    }
    let proof = prove(&setup, evidence).unwrap();
    proof.check().unwrap_or_else(|fault| panic!("{link}: {fault}"));
    assert!(proof.claims.iter().any(|claim| !claim.facts.is_empty()) && proof.gist < proof.claims.len(), "{link}");
    for claim in &proof.claims {
        assert!(claim.text.chars().count() <= 335, "{link}: too long for the column: {}", claim.text);
        for inputs in settings_of(claim) {
            let markup = svg::fragment(&claim.picture.draw(small_slide(), &inputs).marks);
            assert!(markup.len() > 50 && !markup.contains("NaN"), "{link}: {} is blank or broken", claim.title);
        }
    }
}

#[test]
fn every_default_proof_holds() {
    for problem in Problem::ALL {
        for entry in sequences_for(problem).filter(|entry| entry.has_lower_bound()) {
            assert_sound(&format!("problem={}&sequence={}", problem.id(), entry.id));
        }
    }
}

#[test]
fn proofs_follow_their_parameters_to_the_ends() {
    let links = [
        "sequence=sylvester&levels=2&capacity=150",
        "sequence=sylvester&levels=5",
        "sequence=sylvester&levels=5&proof=weights",
        "sequence=sylvester&levels=5&proof=bounded-space",
        "sequence=sylvester&omit=1,2,3",
        "sequence=sylvester&levels=3&omit=a2b2",
        "sequence=sevens&t=12",
        "sequence=bisection&t=12",
        "sequence=first-fit-trap&form=classic",
        "sequence=first-fit-trap&form=tight",
        "problem=squares&sequence=two-sizes&grid=100",
        "problem=squares&sequence=ten-sizes&form=full",
        "problem=squares&sequence=ten-sizes&omit=1,3",
        "problem=squares&sequence=sylvester&levels=6&proof=bounded-space",
        "problem=cubes&sequence=sylvester&levels=6&d=10",
        "problem=cubes&sequence=two-sizes&d=10&grid=100",
        "problem=cubes&sequence=halving&d=1&levels=1",
        "problem=cubes&sequence=halving&d=10&levels=12",
        "problem=rectangles&sequence=two-widths&heights=5",
        "problem=rectangles&sequence=epstein&k=12",
        "problem=rectangles&sequence=blitz&types=15",
        "problem=rectangles&sequence=blitz&omit=1,2,3,5,6,7,8",
        "problem=triangles&sequence=three-sizes&omit=a2b2",
    ];
    links.into_iter().for_each(assert_sound);
}

#[test]
fn three_halves_and_eighty_over_53_have_small_whole_multipliers() {
    for (link, bound) in [("sequence=sylvester&levels=3", "3/2"), ("problem=triangles&sequence=three-sizes", "80/53")] {
        let (_, evidence) = evidence(link);
        assert!(evidence.shows_all && evidence.patterns.len() == 8, "{link}");
        for number in evidence.batches.iter().flat_map(|batch| [&batch.weight, &batch.multiplier]) {
            assert!(number.to_integer().is_some_and(|whole| (1..=12).contains(&whole)), "{link}: {number}");
        }
        assert!(proof(link).claims.iter().any(|claim| claim.title == format!("Add them up: R ≥ {bound}")));
    }
}

#[test]
fn a_proof_fails_when_a_weight_or_a_multiplier_is_tampered_with() {
    let links = [
        "sequence=sylvester&levels=3",
        "sequence=sylvester&levels=5",
        "sequence=sevens",
        "problem=squares&sequence=halving",
        "problem=squares&sequence=ten-sizes",
        "problem=rectangles&sequence=blitz",
        "problem=triangles&sequence=three-sizes",
    ];
    for (link, factor) in links.into_iter().flat_map(|link| [(link, Num::ratio(9, 10)), (link, Num::ratio(11, 10))]) {
        let (setup, honest) = evidence(link);
        for (batch, is_weight) in
            [(0, true), (0, false), (honest.batches.len() - 1, true), (honest.batches.len() - 1, false)]
        {
            let mut forged = honest.clone();
            let batch = &mut forged.batches[batch];
            let number = if is_weight { &mut batch.weight } else { &mut batch.multiplier };
            *number = &*number * &factor;
            assert!(prove(&setup, forged).unwrap().check().is_err(), "{link}: a forgery by {factor} passes");
        }
    }
}

#[test]
fn no_setting_of_the_sliders_gets_under_the_bound() {
    let links = [
        "sequence=two-sizes",
        "sequence=eighteen",
        "sequence=sylvester&levels=3",
        "sequence=red-blue-limit",
        "sequence=bisection",
        "problem=squares&sequence=bisection",
        "problem=triangles&sequence=three-sizes",
    ];
    for link in links {
        let proof = proof(link);
        let trial = &proof.claims.iter().find(|claim| claim.title.ends_with("Try!")).unwrap().picture;
        let mut settings = vec![trial.first_inputs.clone()];
        for control in trial.controls(&trial.first_inputs) {
            let Control::Slider { input, range: [low, high], step, .. } = control else { continue };
            let stride = if high > 6.0 { 5.0 } else { step };
            let values = (0..).map(|nth| low + f64::from(nth) * stride).take_while(|&value| value <= high);
            let with = |(value, inputs): (f64, &Vec<f64>)| [&inputs[..input], &[value], &inputs[input + 1..]].concat();
            settings = values.flat_map(|value| settings.iter().map(move |inputs| (value, inputs))).map(with).collect();
        }
        let worst = |inputs: &Vec<f64>| {
            let about = trial.draw(small_slide(), inputs).title;
            about.rsplit(' ').next().unwrap().trim_end_matches('.').parse::<f64>().unwrap()
        };
        let least = settings.iter().map(worst).fold(f64::MAX, f64::min);
        assert!(least >= proof.value - 0.0005, "{link}: {least}");
        assert!(
            link != "sequence=sylvester&levels=3" || least == 1.5,
            "the sliders can reach 3/2, and not only {least}"
        );
    }
}

#[test]
fn a_lone_batch_is_spoken_of_in_the_singular() {
    assert!(proof("sequence=two-sizes&omit=1").claims[0].text.contains("sends one batch. ALG"));
}
