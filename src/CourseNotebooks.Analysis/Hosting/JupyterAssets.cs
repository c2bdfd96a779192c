using System.Text.Json;

namespace CourseNotebooks.Analysis;

/// <summary>The styles and scripts of a live notebook.</summary>
internal static class JupyterAssets
{
    /// <summary>Styles results and folds code, wherever a notebook's first cell is shown.</summary>
    public static string Preamble => $"<style>{Styles}</style><script>{FoldCells}</script>";

    /// <summary>The files that Jupyter serves from the kernel's entry, so that no notebook need hold them.</summary>
    public static IReadOnlyDictionary<string, string> Served =>
        new Dictionary<string, string>
        {
            // Jupyter Notebook 6 loads this by its name on opening a notebook, even one that it does not trust.
            ["kernel.js"] = $"define({{ onload() {{\n{AddStyles}\n{FoldCells}\n}} }});\n",
            // figure-loader.js asks for this.
            ["figures.js"] = $"{LoadPlotly}\n{AddStyles}\n{NotebookHost.FigureScript}\ndrawCourseFigures();\n",
        };

    private static string Styles => NotebookHost.Styles + NotebookHost.Resource(typeof(JupyterAssets), "folding.css");

    private static string FoldCells => NotebookHost.Resource(typeof(JupyterAssets), "folding.js");

    private static string AddStyles =>
        $"document.head.appendChild(document.createElement('style')).textContent = {JsonSerializer.Serialize(Styles)};";

    // With Jupyter's `define` in sight, plotly.js would register as a module and never become window.Plotly.
    private static string LoadPlotly =>
        $"if (!window.Plotly) (function (define) {{\n{NotebookHost.PlotlyScript}\n}}).call(window);";
}
