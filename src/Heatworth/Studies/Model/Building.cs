using Heatworth.Formulas;

namespace Heatworth.Studies.Model;

/// <summary>What costs are divided by for a client. Either is null where the study does not give it.</summary>
internal sealed record Building(Formula? FloorArea, Formula? Flats);
