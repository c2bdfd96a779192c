namespace CourseNotebooks.Cli;

/// <summary>
/// The input was sound but the work failed: a notebook, a check, or a program that the tool relies on. Exit code 1.
/// </summary>
internal class FailureException(string message) : Exception(message);
