using Heatworth.Decisions;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The tornado: which inputs move the NPV most, and which change the best variant.</summary>
internal static class SensitivitySection
{
    private const int MostBars = 12;
    private const int MostInBrief = 8;
    private const int MostTornadoes = 3;
    private static readonly Phrase Heading = new("What the answer depends on", "Od czego zależy wynik");

    private static readonly Phrase DispatchHeld = new(
        "Prices, outlays, rates, efficiencies and the heat demand move, each alone. Only for the demand is the year simulated anew.",
        "Zmieniano osobno ceny, nakłady, stopy, sprawności i zapotrzebowanie na ciepło. Tylko dla zapotrzebowania rok symulowano od nowa."
    );

    private static readonly Phrase PlanHeld = new(
        "The units start and stop as they do before any change, so a plant would do somewhat better than is shown.",
        "Rozruchy i odstawienia jednostek są takie jak przed zmianą, więc w rzeczywistości źródła wypadłyby nieco lepiej."
    );

    /// <param name="isBrief">For a document: the tornado of the leading variant alone.</param>
    public static Section Of(Sensitivity sensitivity, bool isBrief = false)
    {
        var by = Say.Number(sensitivity.Share * 100) + "%";
        Swing[] turning = [.. sensitivity.Swings.Where(sensitivity.Turns)];
        List<Block> blocks = sensitivity.Outcome.Contenders.Count == 1 ? [] : [new Verdict(Finding(sensitivity, by, turning.Length))];
        int[] leading =
        [
            .. sensitivity.Compared.OrderByDescending(sensitivity.Base.MayBeBest).ThenByDescending(i => sensitivity.Base.Npv[i]),
        ];
        blocks.AddRange(
            leading.Take(isBrief ? 1 : MostTornadoes).SelectMany((contender, rank) => Tornado(sensitivity, contender, by, rank, isBrief))
        );
        bool IsShown(Swing swing) => !isBrief || sensitivity.Ranked(leading[0]).Take(MostInBrief).Contains(swing);
        Phrase[] notes =
        [
            .. turning
                .Take(isBrief ? MostInBrief : int.MaxValue)
                .SelectMany(swing => Remarks(sensitivity, swing, sensitivity.Turns)),
            .. sensitivity
                .Swings.Where(IsShown)
                .SelectMany(swing =>
                    Remarks(sensitivity, swing, shift =>
                        shift.Standing.Best == sensitivity.Base.Best && sensitivity.FallingShort(shift).Any()
                    )
                ),
            .. isBrief && turning.Length > MostInBrief
                ?
                [
                    new Phrase(
                        "Other inputs change the best variant too.",
                        "Najlepszy wariant zmieniają też inne dane."
                    ),
                ]
                : Array.Empty<Phrase>(),
            .. sensitivity
                .Swings.Where(IsShown)
                .SelectMany(swing =>
                    new[] { swing.Low, swing.High }
                        .Where(shift => shift.IsHeld)
                        .Select(shift =>
                            new Phrase(
                                "{0} is held at {1}, the limit of what is possible.",
                                "{0}: zatrzymano na {1}, na granicy możliwych wartości."
                            ).With(Figures.Capital(swing.Lever.Name), swing.Lever.Lead.Show(shift.Value))
                        )
                ),
            .. sensitivity.Swings.Where(IsShown).SelectMany(swing => swing.Artefacts).Distinct().Select(Misleading),
            sensitivity.HoldsDispatch ? DispatchHeld : Scope(sensitivity.Outcome),
            .. sensitivity.HoldsPlans ? [PlanHeld] : Array.Empty<Phrase>(),
            .. !isBrief && leading.Length > MostTornadoes
                ? [new Phrase("The other variants' figures are in the JSON.", "Wartości dla pozostałych wariantów są w JSON.")]
                : Array.Empty<Phrase>(),
        ];
        return new("sensitivity", Heading, [.. blocks, new Notes(notes)]);
    }

    private static Phrase Finding(Sensitivity sensitivity, Phrase by, int turning)
    {
        var sentence = (sensitivity.Outcome is TankOutcome || sensitivity.Base.Best < 0, turning) switch
        {
            (true, 0) => new Phrase(
                "{4}, and that holds when any one input moves by {1}.",
                "{4} i pozostaje tak, gdy dowolna jedna dana zmieni się o {1}."
            ),
            (false, 0) => new(
                "{0} stays the best when any one input moves by {1}.",
                "Wariant {0} pozostaje najlepszy, gdy dowolna jedna dana zmieni się o {1}."
            ),
            (true, _) => new(
                "{4}, but a move of {1} changes that for {2}. The chart marks such inputs *.",
                "{4}, ale zmienia się to, gdy dana oznaczona gwiazdką zmieni się o {1}. Liczba takich danych: {3}."
            ),
            _ => new(
                "{0} is the best, but a move of {1} changes that for {2}. The chart marks such inputs *.",
                "Najlepszy jest wariant {0}, ale przestaje nim być, gdy dana oznaczona gwiazdką zmieni się o {1}. "
                    + "Liczba takich danych: {3}."
            ),
        };
        return sentence.With(
            sensitivity.Outcome.Best?.Title ?? Phrase.Empty,
            by,
            Say.Count(turning, "input", "inputs", "", "", ""),
            turning,
            Figures.Capital(Winner(sensitivity, sensitivity.Base))
        );
    }

    private static Phrase Winner(Sensitivity sensitivity, Standing standing) =>
        (sensitivity.Outcome, standing.Best < 0 ? null : sensitivity.Outcome.Contenders[standing.Best]) switch
        {
            (_, null) => new("no variant meets the demand", "żaden wariant nie pokrywa zapotrzebowania"),
            (TankOutcome, { IsReference: true }) => new("the tank does not pay", "akumulator się nie opłaca"),
            (TankOutcome, _) => new("the tank pays", "akumulator się opłaca"),
            var (_, best) => new Phrase("{0} is the best", "najlepszy jest wariant {0}").With(best.Title),
        };

    private static IEnumerable<Phrase> Remarks(Sensitivity sensitivity, Swing swing, Func<Shift, bool> isTold) =>
        new[] { swing.Low, swing.High }
            .Where(isTold)
            .Select(shift =>
                new Phrase("{0} at {1}: {2}.", "{0} = {1}: {2}.").With(
                    Figures.Capital(swing.Lever.Name),
                    swing.Lever.Lead.Show(shift.Value),
                    Winner(sensitivity, shift.Standing)
                )
                + (
                    sensitivity.FallingShort(shift).ToArray() is [_, ..] lacking
                        ? new Phrase(
                            " Heat is then left unmet by {0}, and the NPV counts no cost for it.",
                            " Brakuje wtedy ciepła ({0}), a NPV nie liczy kosztu tego braku."
                        ).With(Phrase.AllOf(lacking.Select(contender => contender.Title)))
                        : Phrase.Empty
                )
                + (
                    swing.Lever.IsUnusual(shift.Value)
                        ? new(" That value is outside the usual range.", " Ta wartość leży poza typowym zakresem.")
                        : Phrase.Empty
                )
            );

    private static Phrase Misleading(ProblemKind kind) =>
        new Phrase(
            "Moving an input marked ! misleads, and does not count as a change of the best variant: {0}.",
            "Zmiana danej oznaczonej ! wprowadza w błąd i nie liczy się jako zmiana najlepszego wariantu: {0}."
        ).With(Artefacts.Effect(kind));

    /// <summary>What the tornado does not show.</summary>
    private static Phrase Scope(Outcome outcome) =>
        outcome switch
        {
            TankOutcome { Market: not null } => new(
                "Each input moves alone. The files' prices and load do not move, though the revenue rests on them: try another year's.",
                "Każda dana zmienia się osobno. Ceny i obciążenie z plików się nie zmieniają, choć od nich zależy przychód: "
                    + "sprawdź dane z innego roku."
            ),
            { Study.Demand: not null } => new(
                "Each input moves alone. The weather, and the shapes of loads and prices from files, do not move.",
                "Każda dana zmienia się osobno. Pogoda oraz przebiegi obciążeń i cen z plików się nie zmieniają."
            ),
            _ => new("Each input moves alone.", "Każda dana zmienia się osobno."),
        };

    private static Block[] Tornado(Sensitivity sensitivity, int contender, Phrase by, int rank, bool isBrief)
    {
        var (npv, currency) = (sensitivity.Base.Npv[contender], sensitivity.Outcome.Study.Currency);
        Swing[] moving =
        [
            .. sensitivity
                .Ranked(contender)
                .Where(swing => Math.Abs(swing.Low.Standing.Npv[contender] - npv) + swing.Width(contender) > 1e-9 * Math.Abs(npv)),
        ];
        if (moving.Length == 0)
        {
            return [];
        }

        Swing[] shown = [.. moving.Take(isBrief ? MostInBrief : MostBars)];
        double[] all = [.. moving.SelectMany(swing => new[] { swing.Low.Standing.Npv[contender], swing.High.Standing.Npv[contender] })];
        var (scale, money) = (MoneyScale.ForAxis(all, currency), MoneyScale.ForTable(all, currency));
        var (lowered, raised) = (new Phrase("lowered by ", "obniżenie o ") + by, new Phrase("raised by ", "podwyższenie o ") + by);
        var title = new Phrase("NPV of {0}, now {1}", "NPV wariantu {0}, obecnie {1}").With(
            sensitivity.Outcome.Contenders[contender].Title,
            Say.Money(npv, currency)
        );
        Phrase Name(Swing swing) =>
            Phrase.Verbatim((sensitivity.Turns(swing) ? "* " : "") + (swing.Artefacts.Any() ? "! " : "")) + swing.Lever.Name;
        var bars = new Bars(
            rank == 0 ? "tornado" : $"tornado-{rank + 1}",
            title,
            new(scale.Titled(Phrase.Verbatim("NPV"))),
            [.. shown.Select(Name)],
            [
                new(lowered, 0, scale.Scaled(shown.Select(swing => swing.Low.Standing.Npv[contender]))),
                new(raised, 1, scale.Scaled(shown.Select(swing => swing.High.Standing.Npv[contender]))),
            ]
        )
        {
            Baseline = npv / scale.Divisor,
        };
        var table = new Table(
            ["", new Phrase("Value", "Wartość"), Figures.Capital(lowered), Figures.Capital(raised)],
            [
                .. moving.Select(swing =>
                    (IReadOnlyList<TableCell>)
                        [
                            Name(swing),
                            TableCell.Number(
                                swing.Lever.Lead.Show(swing.Lever.Value) + (swing.Lever.Inputs.Length > 1 ? ", …" : ""),
                                swing.Lever.Path == sensitivity.AddedPath ? null : swing.Lever.Lead.Path
                            ),
                            RunMethod.Swing.Cell(money.Show(swing.Low.Standing.Npv[contender])),
                            RunMethod.Swing.Cell(money.Show(swing.High.Standing.Npv[contender])),
                        ]
                ),
            ]
        )
        {
            Caption = money.Titled(Phrase.Verbatim("NPV")),
        };
        return isBrief ? [bars] : [bars, table];
    }
}
