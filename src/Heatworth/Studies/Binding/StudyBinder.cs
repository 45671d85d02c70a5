using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Turns a study's tree into its model, or throws with all its errors.</summary>
internal static class StudyBinder
{
    /// <param name="isTrial">
    /// Made to try a question's value. It must ask none itself, not even under a misspelt key, or it would never end.
    /// </param>
    public static StudyModel Bind(MapNode root, ISeriesSource? series, bool isTrial = false)
    {
        RefuseNewerFormat(root);
        var reading = new StudyReading(root, StudyTree.KindOf(root), series);
        var top = EntryReader.Read(new(reading, StudyKeys.Root, "", "", root.Place, LibraryFilling.Fill(root, reading)), StudyKeys.Top);
        _ = (top[StudyKeys.Version], top[LibraryKeys.Edition], top[LibraryKeys.Country], top[LibraryKeys.PriceList]);
        if (top[StudyKeys.Currency] is { IsSound: true } currency && reading.Currency is null)
        {
            currency.Refuse(
                new Phrase(
                    "is {0}, which is not a currency; write a three-letter code, such as PLN or EUR",
                    "to {0}, a to nie jest waluta; wpisz trzyliterowy kod, np. PLN lub EUR"
                ).With(Spelling.Quote(currency.Text))
            );
        }

        var model = new StudyModel
        {
            Kind = reading.Kind,
            Title = top[StudyKeys.Title] is { Text.Length: > 0 } title ? title.Text : null,
            Currency = reading.Currency ?? "",
            Terms = TermsBinder.Bind(top),
            Report = ReportBinder.Bind(top[ReportKeys.Report]),
            Settings = reading.Settings,
            Requirements = reading.Requirements,
            Warnings = reading.Warnings,
        };
        model = reading.Kind == StudyKinds.Tank ? model with { Tank = TankBinder.Bind(top) } : VariantsBinder.Bind(top, model);
        ForgetIdleFigures(top);
        model = isTrial ? model : model with { Questions = new QuestionsBinder(root, top).Bind() };
        RefuseIdleKeys(top);
        reading.ThrowIfRefused();
        return model;
    }

    /// <summary>A newer study may have keys that are unknown here, so nothing else is said of it.</summary>
    private static void RefuseNewerFormat(MapNode root)
    {
        if (
            root.Find(StudyKeys.Version.Key) is Scalar version
            && int.TryParse(version.Text, out var number)
            && number > StudyKeys.FormatVersion
        )
        {
            throw new InputException([
                StudyReading.About(
                    version.Place,
                    StudyKeys.Version.Key,
                    new Phrase(
                        "is {0}, a newer format than this program reads ({1}); update Heatworth",
                        "to {0}, format nowszy niż obsługiwany przez ten program ({1}); zaktualizuj Heatworth"
                    ).With(number, StudyKeys.FormatVersion)
                ),
            ]);
        }
    }

    /// <summary>What the library gave in vain is no input.</summary>
    private static void ForgetIdleFigures(Entry entry)
    {
        foreach (var item in entry.Items)
        {
            if (entry.Form is GroupShape && !item.WasUsed && item.Node?.Provenance is not null)
            {
                entry.Reading.Settings.RemoveAll(setting => KeyText.Leads(item.Path, setting.Path));
            }
            else
            {
                ForgetIdleFigures(item);
            }
        }
    }

    /// <summary>A key that nothing read would leave its writer believing that it counts.</summary>
    private static void RefuseIdleKeys(Entry entry)
    {
        foreach (var item in entry.Items)
        {
            if (entry.Form is not GroupShape || item.WasUsed)
            {
                RefuseIdleKeys(item);
            }
            else if (entry.Reading.Errors.Count == 0 && item.Node?.Provenance is null)
            {
                item.Refuse(
                    new(
                        "has no effect with the keys beside it; remove it",
                        "nie ma wpływu na wynik przy sąsiednich kluczach; usuń ten klucz"
                    ),
                    ProblemKind.NeedlessKey
                );
            }
        }
    }
}
