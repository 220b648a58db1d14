//! Runs the model so that other Python threads keep running and Ctrl-C still works.

use crate::errors::{OrValueError, forward_messages};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use spacelink::internal::collect_messages;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

/// Runs short work, and forwards its messages to Python. An error becomes a `ValueError`.
pub fn run_with_messages<T>(py: Python<'_>, work: impl FnOnce() -> anyhow::Result<T>) -> PyResult<T> {
    let (result, messages) = collect_messages(work);
    forward_messages(py, messages)?;
    result.or_value_error()
}

/// Runs one step of long work with the GIL released. Then checks for Ctrl-C, and forwards the step's messages to
/// Python.
pub fn run_step<T: Send>(py: Python<'_>, work: impl FnOnce() -> T + Send) -> PyResult<T> {
    let (result, messages) = py.detach(|| collect_messages(work));
    py.check_signals()?;
    forward_messages(py, messages).map(|()| result)
}

/// Long work that cannot be split into steps, running on a thread of its own. Dropping the job sets `must_stop`, but
/// does not wait for the thread to end.
pub struct Job<T> {
    result: Mutex<mpsc::Receiver<(T, Vec<String>)>>,
    must_stop: Arc<AtomicBool>,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(work: impl FnOnce(&AtomicBool) -> T + Send + 'static) -> PyResult<Self> {
        let ((sender, receiver), must_stop) = (mpsc::channel(), Arc::new(AtomicBool::new(false)));
        let flag = Arc::clone(&must_stop);
        std::thread::Builder::new()
            .stack_size(16 << 20)
            .spawn(move || sender.send(collect_messages(|| work(&flag))).ok())?;
        Ok(Self { result: receiver.into(), must_stop })
    }

    /// Waits for the job's result. If Ctrl-C interrupts the wait, the job keeps running and `wait` may be called again.
    pub fn wait(&mut self, py: Python<'_>) -> PyResult<T> {
        loop {
            let receiver = self.result.get_mut().unwrap_or_else(PoisonError::into_inner);
            match py.detach(move || receiver.recv_timeout(Duration::from_millis(50))) {
                Ok((result, messages)) => return forward_messages(py, messages).map(|()| result),
                Err(RecvTimeoutError::Timeout) => py.check_signals()?,
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(PyRuntimeError::new_err("the work has ended without a result"));
                }
            }
        }
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.must_stop.store(true, Ordering::Relaxed);
    }
}

/// Runs `work` as a [`Job`], and waits for its result. Ctrl-C abandons the job.
pub fn run_interruptibly<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce(&AtomicBool) -> anyhow::Result<T> + Send + 'static,
) -> PyResult<T> {
    Job::start(work)?.wait(py)?.or_value_error()
}
