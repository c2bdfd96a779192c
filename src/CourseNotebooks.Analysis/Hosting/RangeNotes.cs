using System.ComponentModel;
using CourseNotebooks.Models;

namespace CourseNotebooks.Analysis;

/// <summary>
/// Words the range notices of one notebook's cells. A published page says each thing once. A live notebook says it
/// under every cell, since any of them may be run again.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RangeNotes
{
    private readonly HashSet<(string Correlation, string Quantity, bool IsBelow)> _said = [];

    /// <summary>The HTML to show under a cell; empty if there is nothing to say.</summary>
    public string Render(IEnumerable<RangeNotice> notices)
    {
        var toSay = new List<RangeNotice>();
        foreach (var notice in notices)
        {
            var isNew = _said.Add((notice.Correlation, notice.Quantity, notice.Value < notice.Minimum));
            if (isNew || !NotebookHost.IsPublishing || OperatingSystem.IsBrowser())
            {
                toSay.Add(notice);
            }
        }

        return NotebookHost.Render(toSay);
    }
}
