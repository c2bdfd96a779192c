namespace CourseNotebooks.Analysis;

/// <summary>A result that a notebook shows as HTML.</summary>
public interface IRenderable
{
    /// <summary>An HTML fragment in which all text is escaped.</summary>
    string ToHtml();
}
