using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Cli.Running;

/// <summary>The code that running a cell runs.</summary>
internal static class CellCode
{
    /// <summary>The cell's own code and that of the scripts that it imports, but not the stock set-up.</summary>
    public static IEnumerable<CellPart> Written(Cell cell, string folder)
    {
        try
        {
            return CellSplitter.Split(cell.Source, cell.Language, folder).Where(part => !part.IsStock);
        }
        catch (ImportException)
        {
            return [new CellPart(cell.Source, cell.Language, FirstLine: 1)];
        }
    }
}
