using AngleSharp.Dom;

namespace CourseNotebooks.Cli.Publishing;

internal static class ElementExtensions
{
    /// <summary>Puts a new element around this one, and returns the new one.</summary>
    public static IElement WrapIn(this IElement element, string tag, string className)
    {
        var wrapper = element.Owner!.CreateElement(tag);
        wrapper.ClassName = className;
        element.Before(wrapper);
        wrapper.AppendChild(element);
        return wrapper;
    }

    /// <summary>An empty element for links to lead to.</summary>
    public static IElement CreateAnchor(this IDocument document, string id)
    {
        var anchor = document.CreateElement("a");
        anchor.Id = id;
        return anchor;
    }
}
