namespace CourseNotebooks.Models;

/// <summary>A solver stopped without reaching its tolerance, so there is no answer to return.</summary>
/// <param name="message">Which solver, and for what input.</param>
public sealed class ConvergenceException(string message) : Exception(message);
