//! A gradient as the Jacobian of a least-squares problem.

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use monk::formula;
use nalgebra::{DVector, Dyn, MatrixXx2, Owned, U2, Vector2};

struct Fit {
    b: Vector2<f64>,
    data: Vec<(f64, f64)>,
}

fn model(b: Vector2<f64>, x: f64) -> (f64, [f64; 2]) {
    formula!(gradient: |[b1, b2]| b1 * (1 - exp(-b2 * x)))(b.into())
}

impl LeastSquaresProblem<f64, Dyn, U2> for Fit {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, U2>;
    type ParameterStorage = Owned<f64, U2>;

    fn set_params(&mut self, b: &Vector2<f64>) {
        self.b = *b;
    }

    fn params(&self) -> Vector2<f64> {
        self.b
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        let residuals = self.data.iter().map(|&(x, y)| model(self.b, x).0 - y);
        Some(DVector::from_iterator(self.data.len(), residuals))
    }

    fn jacobian(&self) -> Option<MatrixXx2<f64>> {
        let rows = self.data.iter().flat_map(|&(x, _)| model(self.b, x).1);
        Some(MatrixXx2::from_row_iterator(self.data.len(), rows))
    }
}

#[test]
fn the_solver_finds_the_parameters_that_made_the_data() {
    let data = (1..=8).map(|i| f64::from(100 * i)).map(|x| (x, 240.0 * (1.0 - (-5e-4 * x).exp())));
    let start = Fit { b: Vector2::new(500.0, 1e-4), data: data.collect() };
    let (fit, report) = LevenbergMarquardt::new().minimize(start);
    assert!(report.termination.was_successful(), "{report:?}");
    assert!(
        formula!(abs(fit.b.x / 240 - 1) < 1e-9 and abs(fit.b.y / 5e-4 - 1) < 1e-9),
        "{}",
        fit.b
    );
}
