//! A chart of stacked bars, drawn as SVG on the server.

use super::Tone;

/// Above this, only the first, the middle and the last bar are labelled.
const MAX_LABELS: usize = 12;

pub struct Chart {
    pub title: String,
    pub legend: Vec<(&'static str, Tone)>,
    pub labels: Vec<String>,
    /// The values at the top and at the bottom.
    pub scale: [String; 2],
    /// Each bar is one wide, and the picture a hundred high.
    pub width: usize,
    pub baseline: f64,
    pub bars: Vec<Bar>,
}

pub struct Bar {
    pub place: usize,
    pub top: f64,
    pub height: f64,
    pub tone: Tone,
    pub text: String,
}

impl Chart {
    /// Each column has a label, and a value for each entry of the legend. Negative ones hang down.
    pub fn new<const SERIES: usize>(
        title: impl Into<String>,
        legend: [(&'static str, Tone); SERIES],
        columns: impl IntoIterator<Item = (String, [i64; SERIES])>,
        write: impl Fn(i64) -> String,
    ) -> Self {
        let (labels, stacks): (Vec<String>, Vec<[i64; SERIES]>) = columns.into_iter().unzip();
        let reach = |sign: i64| {
            let sums = stacks
                .iter()
                .map(|stack| stack.iter().map(|value| (value * sign).max(0)).sum::<i64>());
            sums.max().unwrap_or(0)
        };
        let (up, down) = (reach(1), reach(-1));
        let unit = 100.0 / (up + down).max(1) as f64;
        let baseline = 100.0 - down as f64 * unit;
        let mut bars = Vec::new();
        for (place, stack) in stacks.iter().enumerate() {
            let (mut top, mut bottom) = (baseline, baseline);
            for (value, (name, tone)) in stack.iter().zip(legend).filter(|(value, _)| **value != 0)
            {
                let height = value.abs() as f64 * unit;
                let start = if *value > 0 {
                    top -= height;
                    top
                } else {
                    bottom += height;
                    bottom - height
                };
                let text = format!(
                    "{}: {}",
                    [&labels[place], name].join(", ").trim_end_matches(", "),
                    write(*value)
                );
                bars.push(Bar {
                    place,
                    top: start,
                    height,
                    tone,
                    text,
                });
            }
        }
        Self {
            title: title.into(),
            legend: legend.into(),
            scale: [write(up), write(-down)],
            width: labels.len(),
            labels: match labels.len() {
                ..=MAX_LABELS => labels,
                count => [0, count / 2, count - 1]
                    .map(|place| labels[place].clone())
                    .into(),
            },
            baseline,
            bars,
        }
    }
}
