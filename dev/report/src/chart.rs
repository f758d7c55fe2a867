//! The ratios against operand size, as a picture.

use std::error::Error;
use std::path::Path;

use plotters::prelude::*;

use crate::operation::Operation;

/// From Okabe and Ito's palette, which readers with any colour vision can tell apart.
const COLOURS: [RGBColor; 7] = [
    RGBColor(213, 94, 0),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(90, 90, 90),
];

/// Draws a line for each operation, from its sizes in bits and its ratios.
pub fn draw(
    path: &Path,
    backend: &str,
    points: &[(Operation, u64, f64)],
) -> Result<(), Box<dyn Error>> {
    let logs = || points.iter().map(|point| (point.1 as f64).log2());
    let sizes = logs().fold(f64::MAX, f64::min).floor()..logs().fold(0.0, f64::max).ceil() + 0.5;
    let highest = points.iter().map(|point| point.2).fold(1.0, f64::max).ceil();

    let canvas = SVGBackend::new(path, (840, 400)).into_drawing_area();
    canvas.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&canvas)
        .caption(
            format!("How many times faster than the fastest peer, with the {backend} backend"),
            ("sans-serif", 21),
        )
        .margin(12)
        .x_label_area_size(44)
        .y_label_area_size(36)
        .build_cartesian_2d(sizes.clone(), 0.0..highest)?;
    let size = |log: &f64| match *log {
        ..10.0 => format!("{:.0}", log.exp2()),
        ..20.0 => format!("{:.0} Ki", (log - 10.0).exp2()),
        _ => format!("{:.0} Mi", (log - 20.0).exp2()),
    };
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.08))
        .label_style(("sans-serif", 16))
        .x_desc("operand size in bits")
        .x_labels(12)
        .x_label_formatter(&size)
        .y_labels(highest as usize + 1)
        .y_label_formatter(&|ratio| format!("{ratio}×"))
        .draw()?;
    chart.draw_series(LineSeries::new([(sizes.start, 1.0), (sizes.end, 1.0)], BLACK))?;
    for (series, colour) in points.chunk_by(|a, b| a.0 == b.0).zip(COLOURS.iter().cycle()) {
        let line = series.iter().map(|&(_, bits, ratio)| ((bits as f64).log2(), ratio));
        chart
            .draw_series(LineSeries::new(line, colour.stroke_width(2)))?
            .label(series[0].0.to_string())
            .legend(|(x, y)| PathElement::new([(x, y), (x + 20, y)], colour.stroke_width(3)));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperRight)
        .label_font(("sans-serif", 16))
        .background_style(WHITE)
        .draw()?;
    Ok(canvas.present()?)
}
