using System.CommandLine;
using System.Net;
using CourseNotebooks.Cli.Building;
using CourseNotebooks.Cli.Live;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Previewing;

namespace CourseNotebooks.Cli.Commands;

internal static class PreviewCommand
{
    public static Command Create()
    {
        var port = new Option<int?>("--port")
        {
            Description = $"The port to listen on; by default {PreviewServer.UsualPort}, or any other if that is busy.",
            HelpName = "N",
            CustomParser = result => (int)SharedOptions.ParsePositive(result, IPEndPoint.MaxPort, whole: true),
        };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the address." };
        var live = SharedOptions.Live();
        var edition = SharedOptions.Edition(Edition.Student);
        var only = SharedOptions.Only("Show only these units or notebooks.");
        var jobs = SharedOptions.Jobs();
        var running = new RunOptions();

        var command = new Command("preview", "Show the site on this computer, and rebuild it whenever a file is saved.")
        {
            port,
            noBrowser,
            live,
            edition,
            only,
            jobs,
        };
        running.AddTo(command);
        command.SetAction(Show);
        return command;

        async Task Show(ParseResult parsed, CancellationToken cancellation)
        {
            var course = Course.Current;
            var settings = new BuildSettings(
                Folder: Path.Combine(course.Artifacts, "preview"),
                Edition: parsed.GetValue(edition),
                Pdf: false,
                Force: false,
                Jobs: parsed.GetValue(jobs),
                Running: running.From(parsed)
            )
            {
                Only = parsed.GetValue(only) ?? [],
                Live = parsed.GetValue(live) ? await LiveFiles.Require(cancellation) : null,
            };

            using var preview = new Preview(course, settings, parsed.GetValue(port));
            Console.WriteLine(preview.Address);
            if (!parsed.GetValue(noBrowser))
            {
                DefaultBrowser.Open(preview.Address);
            }

            await preview.Run(cancellation);
        }
    }
}
