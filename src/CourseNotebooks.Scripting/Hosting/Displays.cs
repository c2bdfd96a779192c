using System.Text;
using Microsoft.DotNet.Interactive.Formatting;

namespace CourseNotebooks.Scripting;

/// <summary>Passes on all that is displayed or printed while it is open, formatted as the kernel formats it.</summary>
internal sealed class Displays : IDisposable
{
    private const string PlainText = "text/plain";

    private readonly IDisposable _subscription;

    public Displays(Action<Shown> show)
    {
        Formatter.ResetToDefault();
        Formatter.DefaultMimeType = "text/html";
        Formatter.SetPreferredMimeTypesFor(typeof(string), PlainText);
        Formatter.SetPreferredMimeTypesFor(typeof(LaTeXString), "text/latex");
        _subscription = Formatter.SubscribeToDisplayedValues(value => show(ShownOf(value)));
        Console.SetOut(new ConsoleStream("stdout", show));
        Console.SetError(new ConsoleStream("stderr", show));
    }

    public void Dispose()
    {
        _subscription.Dispose();
        Console.SetOut(TextWriter.Null);
        Console.SetError(TextWriter.Null);
    }

    private static Shown ShownOf(DisplayedValue value)
    {
        var wanted = value.FormattedValues.Where(format => !format.SuppressDisplay);
        return new Shown([.. wanted.Select(format => new Format(format.MimeType, format.Value))], value.DisplayId);
    }

    private sealed class ConsoleStream(string name, Action<Shown> show) : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => Write(value.ToString());

        public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

        public override void WriteLine(string? value) => Write(value + NewLine);

        public override void Write(string? value)
        {
            if (!string.IsNullOrEmpty(value))
            {
                show(new Shown([new Format(name, value)], Id: null));
            }
        }
    }
}
