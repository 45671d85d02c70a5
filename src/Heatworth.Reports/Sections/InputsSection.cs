using Heatworth.Inputs.Reading;
using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>Every value that the result rests on, with those that were assumed marked.</summary>
internal static class InputsSection
{
    public static Section Of(Appraisal appraisal) =>
        new(
            "inputs",
            new("Inputs", "Dane wejściowe"),
            [
                new Paragraph(
                    new(
                        "A value marked “assumed” is the program's default, or an estimate that is not confirmed. "
                            + "A list of rates, prices or costs runs by year, and its last value holds. "
                            + "The last column is the key in the study file.",
                        "Dopisek „założono” oznacza wartość domyślną programu albo niepotwierdzony szacunek. "
                            + "Lista stóp, cen lub kosztów dotyczy kolejnych lat, a jej ostatnia wartość obowiązuje do końca. "
                            + "Ostatnia kolumna to klucz w pliku analizy."
                    )
                ),
                .. InputGroup
                    .Of(appraisal.Outcome.Study)
                    .Select(group => new Table(
                        ["", "", ""],
                        [
                            .. group
                                .Settings.GroupBy(setting => setting.List ?? setting.Path)
                                .Select(list => RowOf([.. list], group.KeyOf(list.Key), appraisal)),
                        ]
                    )
                    {
                        Caption = group.Title,
                    }),
                .. LibraryReport.SourcesOf(appraisal.Outcome.Study) is { } sources ? [sources] : Array.Empty<Block>(),
                .. QuestionTables.Of(appraisal),
            ]
        );

    private static IReadOnlyList<TableCell> RowOf(Setting[] list, string key, Appraisal appraisal) =>
        [
            InputGroup.LabelOf(list[0]),
            list is [{ Input: { } size } only] && InputGroup.IsSized(only, appraisal)
                ? InputGroup.Quantity(size.Written, size.Unit, 4) + " (" + InputGroup.Optimum + ")"
                : Phrase.Join("; ", list.Select(InputGroup.ValueOf))
                    + (InputGroup.IsAssumed(list[0], appraisal) ? Phrase.Verbatim(" (") + InputGroup.Assumed + ")" : Phrase.Empty),
            key,
        ];
}
