using System.CommandLine;
using CourseNotebooks.Cli.Building;
using CourseNotebooks.Cli.Live;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Commands;

internal static class BuildCommand
{
    public static Command Create()
    {
        var output = new Option<string>("--out")
        {
            Description = "The folder to write; by default, site in the course's top folder.",
            HelpName = "DIR",
        };
        var pdf = new Option<bool>("--pdf") { Description = "Also print each unit and the whole course." };
        var edition = SharedOptions.Edition(Edition.Student);
        var force = new Option<bool>("--force") { Description = "Run every notebook, even if nothing has changed." };
        var only = SharedOptions.Only(
            "Build these units or notebooks. Any others that the site already holds stay in it."
        );
        var live = SharedOptions.Live();
        var jobs = SharedOptions.Jobs();
        var running = new RunOptions();

        var command = new Command("build", "Run every notebook and publish the site.")
        {
            output,
            pdf,
            live,
            edition,
            only,
            force,
            jobs,
        };
        running.AddTo(command);
        command.SetAction(Build);
        return command;

        async Task Build(ParseResult parsed, CancellationToken cancellation)
        {
            var course = Course.Current;
            var settings = new BuildSettings(
                Folder: parsed.GetValue(output) ?? Path.Combine(course.Root, "site"),
                Edition: parsed.GetValue(edition),
                Pdf: parsed.GetValue(pdf),
                Force: parsed.GetValue(force),
                Jobs: parsed.GetValue(jobs),
                Running: running.From(parsed)
            )
            {
                Only = parsed.GetValue(only) ?? [],
                Live = parsed.GetValue(live) ? await LiveFiles.Require(cancellation) : null,
            };
            await new SiteBuild(course, settings).Run(cancellation);
            Console.WriteLine(Path.Combine(settings.Folder, "index.html"));
        }
    }
}
