using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Technologies.HeatPumps;

/// <summary>The two points of EN 14825 that are measured at full load.</summary>
/// <param name="Capacity">At the bivalent temperature.</param>
/// <param name="Shares">Of that, by outdoor temperature.</param>
internal sealed record CertifiedCapacity(Formula Capacity, Curve Shares, double Limit)
{
    /// <summary>Null where the data sheet gives none, or after an error.</summary>
    public static CertifiedCapacity? Bind(Entry cop)
    {
        var sheet = cop.Form == HeatPumpKeys.CertifiedCop ? cop[HeatPumpKeys.En14825] : null;
        if (sheet is null || !Array.Exists(HeatPumpKeys.CapacityPoints, key => sheet[key].IsGiven))
        {
            return null;
        }

        var why = new Phrase("the capacity follows from all four", "moc wynika ze wszystkich czterech wartości");
        var points = Array.ConvertAll(HeatPumpKeys.CapacityPoints, key => sheet.Need(key, why));
        var (bivalent, full, limit, least) = (points[0].Amount.Value, points[1].Amount, points[2].Amount.Value, points[3].Amount.Value);
        if (!Array.TrueForAll(points, point => point.IsSound))
        {
            return null;
        }

        if (limit > bivalent)
        {
            points[2].Refuse(
                new("is above the bivalent temperature; check both", "jest wyższa od temperatury dwuwartościowej; sprawdź obie")
            );
        }

        // A pump gives no more in colder air, so a larger figure there is of another setting or has a heater in it.
        Curve shares = limit < bivalent
            ? new(new([limit, bivalent]), new([Math.Min(1, least / full.Value), 1]))
            : new(new([limit]), new([1]));
        return new(full, shares, limit);
    }

    /// <summary>The source's own keys come first, and the library's last.</summary>
    public OperatingLimits Limiting(OperatingLimits limits, Entry source) =>
        limits with
        {
            CapacityCurve = source[TechnologyKeys.CapacityCurve].IsOwn ? limits.CapacityCurve : Shares,
            CutOff = limits.CutOff ?? Limit,
        };
}
