using System.IO.Compression;
using Heatworth.Reports.Xml;
using Heatworth.Words;

namespace Heatworth.Reports.Office;

/// <param name="Relation">The kind of link that leads to it.</param>
internal sealed record PartLink(string Path, string Relation);

/// <summary>An Office file: a zip of parts that point to each other. The same parts give the same bytes.</summary>
internal sealed class OfficePackage(Stream stream) : IDisposable
{
    public const string Schemas = "http://schemas.openxmlformats.org/";
    public const string Relations = Schemas + "officeDocument/2006/relationships";
    public const string Drawing = Schemas + "drawingml/2006/";

    /// <summary>DrawingML's units of length.</summary>
    public const int UnitsInPoint = 12_700;

    private static readonly DateTimeOffset NoTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly ZipArchive zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly Markup types = new Markup()
        .Open("Types", ("xmlns", Schemas + "package/2006/content-types"))
        .Empty("Default", ("Extension", "rels"), ("ContentType", "application/vnd.openxmlformats-package.relationships+xml"))
        .Empty("Default", ("Extension", "xml"), ("ContentType", "application/xml"));

    /// <summary>What a part calls the one at this position among those that it points to.</summary>
    public static string Id(int position) => "rId" + Say.Plain(position + 1);

    public PartLink Add(string path, string relation, string contentType, string xml, IReadOnlyList<PartLink> links) =>
        Add(path, relation, contentType, writer => writer.Write(xml), links);

    public PartLink Add(string path, string relation, string contentType, Action<TextWriter> write, IReadOnlyList<PartLink> links)
    {
        Declare(path, $"application/vnd.openxmlformats-officedocument.{contentType}+xml");
        AddXml(path, write);
        if (links.Count > 0)
        {
            AddLinks(path, links);
        }

        return new(path, relation);
    }

    public PartLink AddImage(string path, string format, byte[] bytes)
    {
        Declare(path, "image/" + format);
        using var entry = Open(path);
        entry.Write(bytes);
        return new(path, "image");
    }

    public void Finish(PartLink main)
    {
        AddLinks("", [main]);
        AddXml("[Content_Types].xml", writer => writer.Write(types.Finish()));
    }

    public void Dispose() => zip.Dispose();

    private void Declare(string path, string contentType) =>
        types.Empty("Override", ("PartName", "/" + path), ("ContentType", contentType));

    /// <summary>Some readers take only relative targets. A part links to one in its own folder, under it, or in a sister folder.</summary>
    private void AddLinks(string from, IReadOnlyList<PartLink> links)
    {
        var folder = from[..(from.LastIndexOf('/') + 1)];
        var xml = new Markup().Open("Relationships", ("xmlns", Schemas + "package/2006/relationships"));
        foreach (var (i, (path, relation)) in links.Index())
        {
            var target = path.StartsWith(folder, StringComparison.Ordinal) ? path[folder.Length..] : "../" + path.Split('/', 2)[1];
            xml.Empty("Relationship", ("Id", Id(i)), ("Type", $"{Relations}/{relation}"), ("Target", target));
        }

        AddXml($"{folder}_rels/{from[folder.Length..]}.rels", writer => writer.Write(xml.Finish()));
    }

    private void AddXml(string path, Action<TextWriter> write)
    {
        using var writer = new StreamWriter(Open(path), bufferSize: 1 << 16);
        writer.Write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
        write(writer);
    }

    private Stream Open(string path)
    {
        var entry = zip.CreateEntry(path, CompressionLevel.Optimal);
        entry.LastWriteTime = NoTime;
        return entry.Open();
    }
}
