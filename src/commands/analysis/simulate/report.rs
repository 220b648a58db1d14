//! Writes a measured curve to its outputs. Finished points are saved at once, so that a stopped run does not lose them.

use super::plot::Measure;
use super::{plot, table};
use anyhow::{Context, Result, ensure};
use spacelink_analysis::simulation::results::Curve;
use spacelink_capture::files::output::{self, Output};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct PlotOptions {
    /// The error rate that the plot shows
    #[arg(long, default_value = "frame")]
    pub show: Measure,
    /// The plot's title
    #[arg(long, value_name = "TEXT")]
    pub title: Option<String>,
}

#[derive(clap::Args)]
pub struct Report {
    /// Print JSON, which `merge` and `plot` read
    #[arg(long, conflicts_with = "csv")]
    json: bool,
    /// Print CSV
    #[arg(long)]
    csv: bool,
    /// The output; a name that ends in .json, .csv or .svg sets the format [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also draw a plot
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// The curve's name in plots [default: made from the options]
    #[arg(long, value_name = "TEXT")]
    pub label: Option<String>,
    #[command(flatten)]
    plot_options: PlotOptions,
}

#[derive(Clone, Copy)]
enum Format {
    Table,
    Csv,
    Json,
    Svg,
}

enum Target<'a> {
    /// Standard output, a pipe or a device, which is written once.
    Stream(Output),
    /// A file that did not exist before the run. The file is rewritten after each point.
    New(&'a Path),
    /// An existing file, which stays unchanged until the run succeeds, and the `.partial` file that holds the finished
    /// points until then.
    Existing(&'a Path, PathBuf),
}

pub struct Outputs<'a> {
    plot_options: &'a PlotOptions,
    targets: Vec<(Format, Target<'a>)>,
}

impl<'a> Target<'a> {
    /// Opens an output. An output that cannot be written fails here, before any simulation has run.
    fn open(path: Option<&'a Path>) -> Result<Self> {
        let existed = path.is_some_and(Path::exists);
        let output = Output::open(path)?;
        let Some(path) = path.filter(|_| output.is_file()) else { return Ok(Self::Stream(output)) };
        output.close(false)?;
        if !existed {
            return Ok(Self::New(path));
        }
        let partial = output::partial_names(path).find(|name| !name.exists());
        Ok(Self::Existing(
            path,
            partial.with_context(|| format!("too many .partial files are beside {}", path.display()))?,
        ))
    }
}

impl Report {
    pub fn open(&self) -> Result<Outputs<'_>> {
        ensure!(self.svg.is_none() || self.svg != self.output, "--svg and --output name the same file");
        let extension =
            self.output.as_deref().and_then(Path::extension).map(|text| text.to_ascii_lowercase());
        let format = match extension.as_ref().and_then(|text| text.to_str()) {
            _ if self.json => Format::Json,
            _ if self.csv => Format::Csv,
            Some("json") => Format::Json,
            Some("csv") => Format::Csv,
            Some("svg") => Format::Svg,
            _ => Format::Table,
        };
        let mut targets = vec![(format, Target::open(self.output.as_deref())?)];
        if let Some(path) = &self.svg {
            targets.push((Format::Svg, Target::open(Some(path))?));
        }
        Ok(Outputs { plot_options: &self.plot_options, targets })
    }
}

impl Format {
    fn render(self, curve: &Curve, plot_options: &PlotOptions) -> Result<String> {
        Ok(match self {
            Self::Table => table::text(curve),
            Self::Csv => table::csv(curve),
            Self::Json => curve.to_json(),
            Self::Svg => plot::svg(
                std::slice::from_ref(curve),
                plot_options.show,
                plot_options.title.as_deref().unwrap_or_default(),
            )?,
        })
    }
}

impl Outputs<'_> {
    /// Saves the finished points to disk, so that they survive even if the process is killed.
    pub fn keep(&self, curve: &Curve) -> Result<()> {
        for (format, target) in &self.targets {
            let path = match target {
                Target::Stream(_) => continue,
                Target::New(path) => *path,
                Target::Existing(_, partial) => partial,
            };
            output::write_file(Some(path), &format.render(curve, self.plot_options)?)?;
        }
        Ok(())
    }

    /// Ends an interrupted run. A stream gets the finished points now; the files already have them.
    pub fn abandon(self, curve: &Curve) -> Result<()> {
        for (format, target) in self.targets.into_iter().filter(|_| !curve.points.is_empty()) {
            match target {
                Target::Stream(mut output) => {
                    output.write(format.render(curve, self.plot_options)?.as_bytes())?
                }
                Target::New(path) => say!("the finished points are in {}", path.display()),
                Target::Existing(path, partial) => {
                    say!("{} is unchanged; the finished points are in {}", path.display(), partial.display())
                }
            }
        }
        Ok(())
    }

    pub fn finish(self, curve: &Curve) -> Result<()> {
        // The plot is written first, so that it is not lost if standard output is a closed pipe.
        for (format, target) in self.targets.into_iter().rev() {
            let text = format.render(curve, self.plot_options)?;
            match target {
                Target::Stream(mut output) => output.write(text.as_bytes())?,
                Target::New(path) => output::write_file(Some(path), &text)?,
                Target::Existing(path, partial) => {
                    output::write_file(Some(path), &text)?;
                    std::fs::remove_file(partial).ok();
                }
            }
        }
        Ok(())
    }
}
