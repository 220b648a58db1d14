//! The methods shared by the Python classes that only hold results.

/// Implements `__repr__` and `__eq__` for a class, from the listed fields. Further methods may follow a semicolon.
macro_rules! record {
    ($class:ident: $($field:ident),* $(; $($methods:tt)*)?) => {
        #[pymethods]
        impl $class {
            $($($methods)*)?

            fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
                let show = |field: &str| Ok(format!("{field}={}", this.getattr(field)?.repr()?));
                let fields = [$(stringify!($field).trim_start_matches("r#")),*].into_iter().map(show);
                Ok(format!("{}({})", stringify!($class), fields.collect::<PyResult<Vec<_>>>()?.join(", ")))
            }

            fn __eq__(this: &Bound<'_, Self>, other: &Bound<'_, PyAny>) -> PyResult<bool> {
                Ok(other.is_instance_of::<Self>() && this.repr()?.as_any().eq(other.repr()?)?)
            }
        }
    };
}

pub(crate) use record;
