using System.Linq;
using Gascv;
using static Expect;
using static Gascv.GasComponent;
using static Gascv.Temperature;

/// <summary>The old editions. The expected values were calculated apart from the library, from their tables.</summary>
internal static class EditionTests
{
    public static void Iso1995GivesItsOwnValues()
    {
        var x = new PerComponent
        {
            [Methane] = 0.9247, [Ethane] = 0.0350, [Propane] = 0.0098, [NButane] = 0.0022,
            [Isobutane] = 0.0034, [NPentane] = 0.0006, [Nitrogen] = 0.0175, [CarbonDioxide] = 0.0068,
        };
        Printed("41.118172203", Gas.Compute(Example.At(Celsius15, Celsius0, Method.Iso1995), x).Values.GrossCvVolume);
    }

    public static void Iso1983GivesItsOwnValues()
    {
        var x = new PerComponent { [Methane] = 0.9, [Ethane] = 0.055, [NButane] = 0.01, [Nitrogen] = 0.035 };
        Printed("40.97623374", Gas.Compute(Example.At(Celsius25, Celsius0, Method.Iso1983), x).Values.GrossCvVolume);
    }

    public static void Nbs1982GivesItsOwnValuesAndNoWobbeIndex()
    {
        var x = new PerComponent
        {
            [Methane] = 0.9, [Ethene] = 0.0037, [Ethane] = 0.055, [Nitrogen] = 0.0313, [NButane] = 0.01,
        };
        var virial = Gas.Compute(Example.At(Celsius15, Celsius15, Method.Nbs1982Virial), x);
        var additive = Gas.Compute(Example.At(Celsius15, Celsius15, Method.Nbs1982Additive), x);
        Printed("39.08287493", virial.Values.GrossCvVolume);
        Printed("39.09782609", additive.Values.GrossCvVolume);
        Equal(Warnings.Undefined, virial.Warnings);
        True(double.IsNaN(virial.Values.GrossWobbe));
    }

    public static void NbsHeatFollowsTheTemperature()
    {
        var methane = new PerComponent { [Methane] = 1 };
        Printed("890.31", Gas.NbsHeatAt(methane, 298.15));
        // By the report's heat capacities, with 75.29 J/(mol K) for liquid water; its table prints 892.65.
        Printed("892.6402", Gas.NbsHeatAt(methane, 273.15));
        Refused(Status.UnsupportedComponent, () => Gas.NbsHeatAt(new PerComponent { [NDecane] = 1 }, 288.15), NDecane);
    }

    public static void EachMethodListsItsComponentsAndConditions()
    {
        var methods = new[] { Method.Iso2016, Method.Iso1995, Method.Iso1983, Method.Nbs1982Virial };
        Sequence(new[] { 60, 55, 28, 29 }, methods.Select(method => method.Components().Length));
        Equal(NPentadecane, Method.Iso2016.Components().Last());
        Equal(20, Method.Iso2016.Conditions().Distinct().Count());
        Equal(5, Method.Iso1983.Conditions().Length);
        True(Method.Iso1983.Conditions().Contains(Example.At(Celsius25, Celsius0, Method.Iso1983)));
    }
}
