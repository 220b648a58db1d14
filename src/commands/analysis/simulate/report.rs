//! Where a curve goes, and how its finished points outlive a run that is stopped.

use super::plot::Measure;
use super::{plot, table};
use anyhow::{Context, Result, ensure};
use spacelink_analysis::simulation::results::Curve;
use spacelink_capture::files::output::{self, Output};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Look {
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
    look: Look,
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
    /// A file that did not exist. It is replaced after each point.
    New(&'a Path),
    /// A file that stays as it is until the run succeeds, and the one that has the points until then.
    Old(&'a Path, PathBuf),
}

pub struct Outputs<'a> {
    look: &'a Look,
    targets: Vec<(Format, Target<'a>)>,
}

impl<'a> Target<'a> {
    /// Fails now, before any work, if the place cannot be written.
    fn open(path: Option<&'a Path>) -> Result<Self> {
        let existed = path.is_some_and(Path::exists);
        let output = Output::open(path)?;
        let Some(path) = path.filter(|_| output.is_file()) else { return Ok(Self::Stream(output)) };
        output.close(false)?;
        if !existed {
            return Ok(Self::New(path));
        }
        let spare = output::partial_names(path).find(|name| !name.exists());
        Ok(Self::Old(
            path,
            spare.with_context(|| format!("too many .partial files are beside {}", path.display()))?,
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
        Ok(Outputs { look: &self.look, targets })
    }
}

impl Format {
    fn render(self, curve: &Curve, look: &Look) -> Result<String> {
        Ok(match self {
            Self::Table => table::text(curve),
            Self::Csv => table::csv(curve),
            Self::Json => curve.to_json(),
            Self::Svg => {
                plot::svg(std::slice::from_ref(curve), look.show, look.title.as_deref().unwrap_or_default())?
            }
        })
    }
}

impl Outputs<'_> {
    /// Puts the points so far on disk, where even a run that is killed leaves them.
    pub fn keep(&self, curve: &Curve) -> Result<()> {
        for (format, target) in &self.targets {
            let path = match target {
                Target::Stream(_) => continue,
                Target::New(path) => *path,
                Target::Old(_, spare) => spare,
            };
            output::write_file(Some(path), &format.render(curve, self.look)?)?;
        }
        Ok(())
    }

    /// Ends a run that was interrupted. The files already have its finished points.
    pub fn abandon(self, curve: &Curve) -> Result<()> {
        for (format, target) in self.targets.into_iter().filter(|_| !curve.points.is_empty()) {
            match target {
                Target::Stream(mut output) => output.write(format.render(curve, self.look)?.as_bytes())?,
                Target::New(path) => say!("the finished points are in {}", path.display()),
                Target::Old(path, spare) => {
                    say!("{} is unchanged; the finished points are in {}", path.display(), spare.display())
                }
            }
        }
        Ok(())
    }

    pub fn finish(self, curve: &Curve) -> Result<()> {
        // The plot goes first, so that a closed pipe does not cost it.
        for (format, target) in self.targets.into_iter().rev() {
            let text = format.render(curve, self.look)?;
            match target {
                Target::Stream(mut output) => output.write(text.as_bytes())?,
                Target::New(path) => output::write_file(Some(path), &text)?,
                Target::Old(path, spare) => {
                    output::write_file(Some(path), &text)?;
                    std::fs::remove_file(spare).ok();
                }
            }
        }
        Ok(())
    }
}
