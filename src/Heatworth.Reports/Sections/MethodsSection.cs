using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>How the figures were worked out, and the publication that each follows.</summary>
internal static class MethodsSection
{
    /// <param name="shown">The sections before it: only their figures are listed.</param>
    public static Section Of(Appraisal appraisal, IEnumerable<Section> shown)
    {
        var paths = shown.SelectMany(section => section.Blocks).SelectMany(PathsIn).ToHashSet();
        Cell[] cells =
        [
            .. appraisal
                .Result.Descendants()
                .Select(found => found.Value)
                .OfType<ResultFigure>()
                .Select(figure => figure.Cell)
                .Where(cell => paths.Contains(cell.Path)),
        ];
        Term[] terms = [.. cells.Select(cell => cell.Term).Where(term => term.Source is not null).DistinctBy(term => term.Label)];
        var table = new Table(
            [new Phrase("Figure", "Wielkość"), new Phrase("Follows", "Według")],
            [
                .. terms
                    .GroupBy(term => term.Source!)
                    .Select(same =>
                        (IReadOnlyList<TableCell>)[Figures.Capital(Phrase.Join("; ", same.Select(term => term.Label))), same.Key]
                    ),
            ]
        );
        var cited = Papers.All.Intersect(terms.SelectMany(term => term.Source!.Meanings<Paper>()));
        return new(
            "methods",
            new("Methods and sources", "Metody i źródła"),
            [
                .. Methods(appraisal.Outcome.Study.Kind).Select(text => new Paragraph(text)),
                .. terms.Length > 0 ? [table, new Notes([.. cited.Select(paper => paper.Reference)])] : Array.Empty<Block>(),
            ]
        );
    }

    private static IEnumerable<string?> PathsIn(Block block) =>
        block switch
        {
            Table table => table.Rows.SelectMany(row => row).Select(cell => cell.Path),
            KeyFigures key => key.Items.Select(item => item.Path),
            _ => [],
        };

    private static IEnumerable<Phrase> Methods(StudyKinds kind)
    {
        yield return kind == StudyKinds.Tank
            ? new(
                "The tank moves a CHP plant's electricity from cheap hours to dear ones. Its NPV is the discounted gain from that, "
                    + "less upkeep, the cost of capital and tax, with time and rates taken as continuous.",
                "Akumulator przenosi produkcję energii elektrycznej z godzin tanich na drogie. "
                    + "Jego NPV to zdyskontowany zysk z tego tytułu po odjęciu kosztów konserwacji, kosztów kapitałowych i podatku, "
                    + "w zapisie z czasem ciągłym."
            )
            : new(
                "Variants are compared by the cumulative cost method (MKN). A curve starts at the owner's own outlay less subsidy, "
                    + "and each year adds that year's discounted payments. Its last point is the life-cycle cost. "
                    + "The NPV is the gap between the reference's curve and the variant's, plus any added discounted revenue, "
                    + "and the discounted payback is the time at which it last rises through zero. "
                    + "Prices and costs with no growth of their own follow inflation.",
                "Warianty porównano metodą kosztów narastających (MKN). Krzywa zaczyna się od nakładów własnych pomniejszonych o dotację "
                    + "i co roku rośnie o zdyskontowane wydatki tego roku. Jej ostatni punkt to koszt w cyklu życia. "
                    + "NPV to różnica między krzywą wariantu odniesienia a krzywą danego wariantu, powiększona o dodatkowy zdyskontowany "
                    + "przychód, a zdyskontowany czas zwrotu to chwila, w której NPV po raz ostatni przekracza zero. "
                    + "Ceny i koszty bez własnej stopy wzrostu rosną z inflacją."
            );
        if (kind == StudyKinds.Hourly)
        {
            yield return new(
                "The year is simulated step by step. Sources and any store are run at the least cost of the whole year, "
                    + "with prices and demand known ahead, unless a variant sets their order. "
                    + "A real controller knows less, so it will save somewhat less.",
                "Rok zasymulowano godzina po godzinie. Źródła i ewentualny zasobnik pracują tak, by koszt całego roku był najmniejszy przy "
                    + "znanych z góry cenach i zapotrzebowaniu, chyba że wariant narzuca ich kolejność. "
                    + "Rzeczywisty regulator wie mniej, więc oszczędzi nieco mniej."
            );
        }
    }
}
