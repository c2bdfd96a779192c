namespace CourseNotebooks.Analysis;

/// <summary>A file or option cannot be used. The message names the file, the place and the cause.</summary>
/// <param name="message">What to tell the user.</param>
/// <param name="inner">The underlying error, if any.</param>
public sealed class InputException(string message, Exception? inner = null) : Exception(message, inner);
