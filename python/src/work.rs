//! Runs the model so that other threads go on, and Ctrl-C is answered.

use crate::errors::{OrValueError, relay};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use spacelink::internal::overhear;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

/// Does short work that may have something to say.
pub fn heard<T>(py: Python<'_>, work: impl FnOnce() -> anyhow::Result<T>) -> PyResult<T> {
    let (result, messages) = overhear(work);
    relay(py, messages)?;
    result.or_value_error()
}

/// Does one step of long work without the interpreter's lock, and then answers Ctrl-C.
pub fn step<T: Send>(py: Python<'_>, work: impl FnOnce() -> T + Send) -> PyResult<T> {
    let (result, messages) = py.detach(|| overhear(work));
    py.check_signals()?;
    relay(py, messages).map(|()| result)
}

/// Long work that has no steps, on a thread of its own. When this is dropped its flag is set, and it is left to end.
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
            .spawn(move || sender.send(overhear(|| work(&flag))).ok())?;
        Ok(Self { result: receiver.into(), must_stop })
    }

    /// After Ctrl-C it may be waited for again.
    pub fn wait(&mut self, py: Python<'_>) -> PyResult<T> {
        loop {
            let receiver = self.result.get_mut().unwrap_or_else(PoisonError::into_inner);
            match py.detach(move || receiver.recv_timeout(Duration::from_millis(50))) {
                Ok((result, messages)) => return relay(py, messages).map(|()| result),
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

/// Waits for a job that Ctrl-C gives up.
pub fn patiently<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce(&AtomicBool) -> anyhow::Result<T> + Send + 'static,
) -> PyResult<T> {
    Job::start(work)?.wait(py)?.or_value_error()
}
