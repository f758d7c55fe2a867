//! The ratios against operand size, as a picture.

use std::error::Error;

use limbwise_report::Run;
use plotters::coord::Shift;
use plotters::prelude::*;

const OPERATIONS: [&str; 6] = ["modpow", "mul", "div-rem", "gcd", "sqrt", "print"];
const LARGEST_BITS: u64 = 1 << 24;

/// From Okabe and Ito's palette, which readers with any colour vision can tell apart.
const COLOURS: [RGBColor; 6] = [
    RGBColor(213, 94, 0),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
];

/// An SVG with a panel for each run, side by side on one scale.
pub fn draw(runs: &[&Run]) -> Result<String, Box<dyn Error>> {
    let rows =
        runs.iter().flat_map(|run| &run.rows).filter(|row| OPERATIONS.contains(&&*row.operation));
    let highest = rows.map(|row| row.ratio).fold(1.0, f64::max).ceil();
    let mut svg = String::new();
    {
        let canvas = SVGBackend::with_string(&mut svg, (900, 400)).into_drawing_area();
        canvas.fill(&WHITE)?;
        let panels =
            canvas.titled("How many times as fast as the fastest peer", ("sans-serif", 22))?;
        for (index, (panel, run)) in
            panels.split_evenly((1, runs.len())).iter().zip(runs).enumerate()
        {
            draw_panel(panel, run, highest, index == 0)?;
        }
        canvas.present()?;
    }
    Ok(svg)
}

fn draw_panel(
    panel: &DrawingArea<SVGBackend, Shift>,
    run: &Run,
    highest: f64,
    has_legend: bool,
) -> Result<(), Box<dyn Error>> {
    let sizes = 6.0..f64::from(LARGEST_BITS.ilog2()) + 0.5;
    let mut chart = ChartBuilder::on(panel)
        .caption(format!("{}, {} backend", run.cpu, run.backend), ("sans-serif", 19))
        .margin(12)
        .x_label_area_size(44)
        .y_label_area_size(32)
        .build_cartesian_2d(sizes.clone(), 0.0..highest)?;
    let size = |log: &f64| match *log as u32 {
        log @ ..10 => format!("{}", 1 << log),
        log @ ..20 => format!("{}K", 1 << (log - 10)),
        log => format!("{}M", 1 << (log - 20)),
    };
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.08))
        .label_style(("sans-serif", 15))
        .x_desc("operand size in bits")
        .x_labels(10)
        .x_label_formatter(&size)
        .y_labels(highest as usize + 1)
        .y_label_formatter(&|ratio| format!("{ratio}×"))
        .draw()?;
    chart.draw_series(LineSeries::new([(sizes.start, 1.0), (sizes.end, 1.0)], BLACK))?;
    for (operation, colour) in OPERATIONS.into_iter().zip(COLOURS) {
        let rows =
            run.rows.iter().filter(|row| row.operation == operation && row.bits <= LARGEST_BITS);
        let line = rows.map(|row| ((row.bits as f64).log2(), row.ratio));
        chart
            .draw_series(LineSeries::new(line, colour.stroke_width(2)))?
            .label(operation)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], colour.stroke_width(3)));
    }
    if has_legend {
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperLeft)
            .label_font(("sans-serif", 16))
            .background_style(WHITE)
            .draw()?;
    }
    Ok(())
}
