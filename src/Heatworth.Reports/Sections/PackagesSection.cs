using Heatworth.Decisions;
using Heatworth.Decisions.Packages;
using Heatworth.Finance;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>Each variant's best package, and what it costs to avoid more CO2 than that.</summary>
internal sealed class PackagesSection(PackageSearch search, Comparison comparison, bool isSized)
{
    private const double KgInTonne = 1000;

    private string Currency => comparison.Study.Currency;

    private string Title => search.Variant.Caption;

    private IEnumerable<Package> Eligible => search.All.Where(package => package.IsEligible);

    public static Section Of(Answers answers) =>
        new(
            "packages",
            new("The best package", "Najlepszy zestaw"),
            [
                .. answers.Design.Packages.SelectMany(search =>
                    new PackagesSection(search, (Comparison)answers.Outcome, answers.Sizing is not null).Blocks()
                ),
            ]
        );

    private static Phrase Names(IEnumerable<Asset> assets) =>
        assets.Any() ? Phrase.Verbatim(string.Join(", ", assets.Select(asset => asset.Title))) : new("nothing", "nic");

    private IEnumerable<Block> Blocks()
    {
        if (search.Front.Count == 0)
        {
            yield return new Paragraph(
                new Phrase(
                    "{0}: none of its {1} packages meets the demand, so it is shown with everything.",
                    "{0}: żaden z zestawów ({1}) nie pokrywa zapotrzebowania, więc pokazano wariant ze wszystkim."
                ).With(Title, Say.Fixed(search.All.Count))
            );
            yield break;
        }

        yield return new Paragraph(Summary());
        if (search.Front.Count > 1)
        {
            yield return Steps();
        }

        if (Eligible.Any(package => package.Co2 != search.Best.Co2))
        {
            yield return Chart() with
            {
                IsDetail = true,
            };
        }
    }

    private Phrase Summary()
    {
        var text = new Phrase(
            "{0}: the cheapest of its {1} packages takes {2}, and leaves out {3}. Every other figure describes that package.",
            "{0}: najtańszy ze wszystkich zestawów ({1}) obejmuje: {2}; pomija: {3}. Pozostałe wartości opisują ten zestaw."
        ).With(
            Title,
            Say.Fixed(search.All.Count),
            Names(search.TakenBy(search.Best)),
            Names(search.Options.Except(search.TakenBy(search.Best)))
        );
        var lacking = search.All.Count - Eligible.Count();
        text +=
            lacking == 0
                ? Phrase.Empty
                : new Phrase(" Packages that would supply too little: {0}.", " Zestawy, które dostarczałyby za mało: {0}.").With(
                    Say.Fixed(lacking)
                );
        return isSized ? text + new Phrase(" The others are shown at its sizes.", " Inne zestawy pokazano przy jego wielkościach.") : text;
    }

    private Table Steps()
    {
        FrontPoint[] steps = [search.Front[0], .. search.Front.Where(point => point.CostPerKg is not null)];
        TableCell Number(double? value, int decimals = 0) =>
            TableCell.Number(value is { } known ? Say.Fixed(known, decimals) : FigureText.None);
        IReadOnlyList<TableCell> Row(FrontPoint step, int index) =>
            [
                index == 0
                    ? new TableCell(new("the cheapest", "najtańszy")) { IsStrong = true }
                    : Change(steps[index - 1].Package, step.Package),
                Number(step.Package.NetCost),
                Number(step.Package.Co2 / KgInTonne, 1),
                Number(step.CostPerKg * KgInTonne),
            ];
        return new(
            [
                "",
                new Phrase("Cost less revenue, ", "Koszt po odjęciu przychodów, ") + Say.Unit(Currency),
                "CO2, t",
                new Phrase("Each further tonne, ", "Każda kolejna tona, ") + Say.Unit(Currency),
            ],
            [.. steps.Select(Row)]
        )
        {
            Caption = new("The cheapest steps to less CO2, over all the years", "Najtańsze kroki do mniejszej emisji CO2, w całym okresie"),
        };
    }

    private Phrase Change(Package from, Package to)
    {
        var added = search.TakenBy(to).Except(search.TakenBy(from)).Select(asset => "+ " + asset.Title);
        var dropped = search.TakenBy(from).Except(search.TakenBy(to)).Select(asset => "− " + asset.Title);
        return Phrase.Verbatim(string.Join(", ", added.Concat(dropped)));
    }

    private Scatter Chart()
    {
        var (scale, colour) = (
            MoneyScale.ForAxis(Eligible.Select(package => package.NetCost), Currency),
            comparison.ColourOf(search.Variant.Name)
        );
        Marker Point(Package package, Phrase label) => new(package.Co2 / KgInTonne, package.NetCost / scale.Divisor, label);
        Package[] front = [.. search.Front.Select(point => point.Package)];
        return new(
            $"packages-{colour + 1}",
            new Phrase("{0}: cost against CO2 of each package", "{0}: koszt a emisja CO2 każdego zestawu").With(Title),
            new(new("CO2 over all the years, t", "Emisja CO2 w całym okresie, t")),
            new(scale.Titled(new("Life-cycle cost less any revenue", "Koszt cyklu życia po odjęciu przychodów"))),
            [.. front.Select(package => Point(package, Names(search.TakenBy(package))))],
            [.. Eligible.Except(front).Select(package => Point(package, Phrase.Empty))]
        )
        {
            FrontName = new("none is both cheaper and cleaner", "żaden nie jest zarazem tańszy i czystszy"),
            OthersName = new("other packages", "pozostałe zestawy"),
            Colour = colour,
            Markers =
            [
                Point(front[0], new("cheapest", "najtańszy")),
                .. front.Skip(1).TakeLast(1).Select(package => Point(package, new("cleanest", "najczystszy"))),
            ],
        };
    }
}
