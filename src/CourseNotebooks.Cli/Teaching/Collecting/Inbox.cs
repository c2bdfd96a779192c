using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>Lists what a class handed in, from a folder or a zip, and opens the zips that hold notebooks.</summary>
internal sealed class Inbox(ZipUnpacker unpacker)
{
    private const int DeepestZip = 2;

    public List<HandedInFile> List(string folderOrZip)
    {
        List<HandedInFile> files = [];
        if (Directory.Exists(folderOrZip))
        {
            AddFolder(new DirectoryInfo(folderOrZip), prefix: "", files);
        }
        else if (File.Exists(folderOrZip) && folderOrZip.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
        {
            files = unpacker.UnpackClass(folderOrZip);
        }

        if (files.Count == 0)
        {
            throw new InputException($"{folderOrZip} is not a folder with .ipynb files in it, nor a zip of one.");
        }

        return [.. OpenZips(files, depth: 1).OrderBy(file => file.Name, StringComparer.Ordinal)];
    }

    private static void AddFolder(DirectoryInfo folder, string prefix, List<HandedInFile> files)
    {
        foreach (var entry in folder.EnumerateFileSystemInfos().Where(entry => !HandedInFile.IsLitter(entry.Name)))
        {
            var file = new HandedInFile(prefix + entry.Name, entry.FullName);

            // A link inside a student's folder could bring any file of the lecturer's into their feedback.
            if (entry.LinkTarget is not null && prefix.Length > 0)
            {
                Console.Error.WriteLine($"warning: {file.Name} is a link to somewhere else, and is left out.");
            }
            else if (entry is DirectoryInfo inner)
            {
                files.Add(new HandedInFile(file.Name + "/", Location: null));
                AddFolder(inner, file.Name + "/", files);
            }
            else
            {
                files.Add(file);
            }
        }
    }

    private List<HandedInFile> OpenZips(List<HandedInFile> files, int depth)
    {
        var opened = new List<HandedInFile>();
        foreach (var file in files)
        {
            if (file.IsZip && depth <= DeepestZip)
            {
                opened.AddRange(OpenZip(file, depth));
            }
            else
            {
                opened.Add(file);
            }
        }

        return opened;
    }

    /// <summary>A zip without a notebook stays as it is, for a notebook may read it.</summary>
    private List<HandedInFile> OpenZip(HandedInFile zip, int depth)
    {
        try
        {
            var contents = OpenZips(unpacker.UnpackInner(zip), depth + 1);
            return contents.Exists(file => file.IsNotebook || file.Fault is not null) ? contents : [zip];
        }
        catch (InputException error)
        {
            return [zip with { Fault = error.Message }];
        }
    }
}
