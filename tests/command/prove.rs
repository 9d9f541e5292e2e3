//! `packlab prove`.

use num_bigint::BigInt;

use super::*;

/// The numerator and the denominator of a whole number or a fraction.
fn fraction(text: &Value) -> [BigInt; 2] {
    let text = text.as_str().unwrap();
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    [top, bottom].map(|digits| digits.parse().unwrap())
}

#[test]
fn the_facts_in_json_can_be_checked_from_outside() {
    let proofs = [
        ("--algorithm harmonic --param m=5", 41.0 / 24.0),
        ("--algorithm first-fit", 1.7),
        ("--algorithm next-fit", 2.0),
        ("--problem squares --algorithm modified-harmonic", 2.269661),
        ("--problem triangles --algorithm harmonic", 2.467919),
        ("--sequence sylvester --param levels=3", 1.5),
        ("--sequence bisection", 1.541472),
        ("--problem squares --sequence bisection", 1.751545),
        ("--problem rectangles --sequence epstein", 1.908735),
        ("--problem triangles --sequence three-sizes", 80.0 / 53.0),
    ];
    for (subject, value) in proofs {
        let proof = json(&format!("prove {subject}"), "");
        assert_eq!(proof["kind"], if subject.contains("--sequence") { "lower" } else { "upper" });
        assert_near(&proof["value"], value, 1e-6);
        let claims = proof["claims"].as_array().unwrap();
        let facts: Vec<&Value> = claims.iter().flat_map(|claim| claim["facts"].as_array().unwrap()).collect();
        assert!(claims.len() >= 8 && facts.len() >= 10, "{subject}");
        for fact in facts {
            let [[left, under_left], [right, under_right]] = [&fact["left"], &fact["right"]].map(fraction);
            let sign = ["<", "=", ">"][((left * under_right).cmp(&(right * under_left)) as i8 + 1) as usize];
            assert!(fact["relation"].as_str().unwrap().contains(sign), "{subject}: {fact}");
        }
    }
}

#[test]
fn the_text_follows_the_parameters() {
    let proof = text("prove --algorithm harmonic --param m=7", "");
    assert!(proof.contains("at most 61/36") && proof.contains("ALG ≤ W + c ≤ R · OPT + c"), "{proof}");
    assert!(proof.contains("6/7 × 7/6 = 1") && proof.contains("c = 6"), "{proof}");
}

#[test]
fn the_text_of_a_lower_bound_has_its_inequalities() {
    let proof = text("prove --sequence sylvester --param levels=3", "");
    assert!(proof.contains("| 1/7+ε  6x₁  +4x₂  +3x₃  +2x₄  +x₅  ≥ n"), "{proof}");
    assert!(proof.contains("| sum  0  0  x₃  0  +x₅  0  0  0  ≤ R·10n/3 − 5n"), "{proof}");
}

#[test]
fn a_cited_bound_says_so_and_no_bound_is_refused() {
    assert_eq!(column(&json("prove --algorithm best-fit", "")["claims"], "basis"), serde_json::json!(["citation"]));
    assert_refused("prove --sequence uniform", "", "proves no lower bound");
    assert_refused("prove --algorithm opt", "", "not an online packer");
    assert_refused("prove --algorithm harmonic --param m=1", "", "parameter m");
}

#[test]
fn the_latex_compiles_with_a_figure_for_each_claim() {
    let upper = ["-a harmonic", "-a first-fit", "-p squares -a modified-harmonic", "-p triangles -a harmonic"];
    let lower = ["-s sylvester --param levels=3", "-s bisection", "-p squares -s halving", "-p rectangles -s epstein"];
    for subject in upper.into_iter().chain(lower) {
        let source = text(&format!("prove {subject} --format latex"), "");
        let claims = json(&format!("prove {subject}"), "")["claims"].as_array().unwrap().len();
        assert_eq!(source.matches("\\begin{tikzpicture}").count(), claims);
        assert!(!source.contains("x?"), "{subject}: a letter is lost");
        assert!(super::compile_latex("proof", &source).0 > 0);
    }
}
