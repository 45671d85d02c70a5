using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The library's entries, and one entry's figures with their sources.</summary>
internal static class LibraryReport
{
    public static Report Of(IReadOnlyList<LibraryEntry> entries)
    {
        Section Shelved(string id, Phrase heading, Func<LibraryEntry, bool> isThere) =>
            new(
                id,
                heading,
                [new Table(["", ""], [.. entries.Where(isThere).Select(entry => new TableCell[] { entry.Name, entry.Title })])]
            );
        var use = Phrase.WithKeys(
            "Name an entry in a source's or a measure's `technology`, or in a carrier's `fuel`. To see its figures: heatworth library NAME",
            "Wskaż pozycję w `technology` źródła lub usprawnienia albo w `fuel` nośnika. Jej dane pokaże: heatworth library NAZWA"
        );
        return new(
            new("The library", "Biblioteka"),
            [
                Shelved(
                    "buildings",
                    new("For buildings", "Dla budynków"),
                    entry => entry is { Shelf: Shelf.Technologies, IsForNetworks: false }
                ),
                Shelved("networks", new("For networks", "Dla sieci ciepłowniczych"), entry => entry.IsForNetworks),
                Shelved("measures", new("Measures", "Usprawnienia"), entry => entry.Shelf == Shelf.Measures),
                Shelved("fuels", new("Fuels", "Paliwa"), entry => entry.Shelf == Shelf.Fuels),
                new("use", Phrase.Empty, [new Paragraph(use)]),
            ]
        );
    }

    public static Report Of(LibraryEntry entry, string country)
    {
        var figures = entry.Listed(country).ToList();
        var sources = figures.Select(figure => figure.Provenance.Source).DistinctBy(source => source.English).ToList();
        IReadOnlyList<TableCell> Row(ListedFigure figure) =>
            [
                figure.Path,
                figure.Text,
                figure.Provenance.Range is var (low, high) ? Say.Percent(low - 1, 0) + " … +" + Say.Percent(high - 1, 0) : Phrase.Empty,
                $"[{sources.FindIndex(source => source.English == figure.Provenance.Source.English) + 1}]",
            ];
        var table = new Table(
            [new Phrase("Key", "Klucz"), new Phrase("Value", "Wartość"), new Phrase("Range", "Zakres"), new Phrase("Source", "Źródło")],
            [.. figures.Select(Row)]
        );
        var terms = new Phrase(
            "For {0}, in an hourly study. Amounts are without VAT, and count as assumed until you give your own.",
            "Dla kraju {0}, w analizie godzinowej. Kwoty są bez VAT i uchodzą za założone, dopóki nie podasz własnych."
        ).With(country);
        var cycles = new Phrase(
            " Its least load is {0}; below that it cycles, so the simulation sets no limit.",
            " Minimum techniczne wynosi {0}; poniżej urządzenie taktuje, więc symulacja go nie ogranicza."
        );
        Block[] blocks =
        [
            new Paragraph(entry.LeastLoad is { } least ? terms + cycles.With(least) : terms),
            table,
            new Notes([.. sources.Select((source, i) => Phrase.Verbatim($"[{i + 1}] ") + source)]),
        ];
        return new(entry.Title + $" ({entry.Name})", [new("entry", Phrase.Empty, blocks)]);
    }

    public static ResultMap ResultOf(IEnumerable<LibraryEntry> entries, string country)
    {
        var result = new ResultMap();
        foreach (var shelf in entries.GroupBy(entry => entry.Shelf))
        {
            var shelved = new ResultMap();
            foreach (var entry in shelf)
            {
                var figures = new ResultMap();
                foreach (var figure in entry.Listed(country))
                {
                    figures.Add(figure.Path, new ResultMap { { "value", figure.Text }, { "source", figure.Provenance.Source.English } });
                }

                shelved.Add(entry.Name, new ResultMap { { "title", entry.Title.English }, { "figures", figures } });
            }

            result.Add(Edition.KeyOf(shelf.Key), shelved);
        }

        return result;
    }

    /// <summary>The sources alone, for a client; null if the study gives all its figures itself.</summary>
    public static Notes? CreditOf(StudyModel study)
    {
        var sources = study.Settings.Select(setting => setting.Provenance?.Source).OfType<Phrase>().DistinctBy(source => source.English);
        var credit = new Phrase(
            "Outlays, efficiencies and factors that the author did not give come from: {0}.",
            "Nakłady, sprawności i wskaźniki, których autor nie podał, pochodzą ze źródeł: {0}."
        );
        return sources.Any() ? new([credit.With(Phrase.Join(" · ", sources))]) : null;
    }

    /// <summary>Which figures of a study come from which source; null if it gives them all itself.</summary>
    public static Table? SourcesOf(StudyModel study)
    {
        IReadOnlyList<TableCell>[] rows =
        [
            .. study
                .Settings.Where(setting => setting is { Provenance: not null, Input: not null })
                .GroupBy(setting => (setting.Provenance!.Entry, setting.Provenance.Source.English))
                .Select(same => new TableCell[]
                {
                    Edition.First.Entries.FirstOrDefault(
                        entry => entry.Name == same.Key.Entry
                    )?.Title ?? Phrase.Verbatim(KeyText.Spaced(same.Key.Entry)),
                    Phrase.Join(", ", same.Select(setting => setting.Field).Distinct().Select(key => key.Label)),
                    same.First().Provenance!.Source,
                }),
        ];
        return rows.Length == 0
            ? null
            : new([new Phrase("Entry", "Pozycja"), new Phrase("Figures", "Dane"), new Phrase("Source", "Źródło")], rows)
            {
                Caption = new("Where the figures of the library come from", "Skąd pochodzą dane z biblioteki"),
            };
    }
}
