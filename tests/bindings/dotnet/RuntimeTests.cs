using System;
using System.Linq;
using System.Threading.Tasks;
using Gascv;
using static Expect;

/// <summary>Threads and the garbage collector.</summary>
internal static class RuntimeTests
{
    /// <summary>Both runtimes have the counter, but the reference assemblies of 4.6 lack it.</summary>
    private static readonly Func<long> AllocatedBytes =
        (Func<long>)typeof(GC).GetMethod("GetAllocatedBytesForCurrentThread").CreateDelegate(typeof(Func<long>));

    private static long BytesAllocatedBy(Action cycle)
    {
        cycle();
        long before = AllocatedBytes();
        for (int i = 0; i < 1000; i++) cycle();
        return AllocatedBytes() - before;
    }

    public static void ACycleThatReusesItsResultAllocatesNothing()
    {
        var gas = Example.Three;
        var correlation = Example.CorrelationOfThree;
        var stream = gas.Stream();
        double[] readings = gas.Readings, uReadings = gas.UReadings;
        var values = new GasValues();
        var estimates = new GasEstimates();
        int? channel;
        Equal(0, BytesAllocatedBy(() => stream.Cycle(readings, values)));
        Equal(0, BytesAllocatedBy(() => stream.CycleWithUncertainty(readings, uReadings, estimates)));
        Equal(0, BytesAllocatedBy(() => stream.Check(readings, uReadings, out channel)));
        Equal(0, BytesAllocatedBy(() => Gas.Compute(Example.At15, gas.X, values)));
        Equal(0, BytesAllocatedBy(() => Gas.ComputeWithUncertainty(Example.At15, gas.X, gas.UX, estimates)));
        Equal(0,
            BytesAllocatedBy(() => Gas.ComputeWithCorrelation(Example.At15, gas.X, gas.UX, correlation, estimates)));
        // The counter does see a result that is not reused.
        True(BytesAllocatedBy(() => stream.Cycle(readings)) >= 1000 * 18 * sizeof(double));
    }

    public static void ThreadsShareAStreamWhileTheCollectorMovesIt()
    {
        var threads = Enumerable.Range(0, 4).ToArray();
        var analyses = threads.Select(i => Example.Three.With(GasComponent.Ethane, 0.02 + 0.002 * i, 0.0002)).ToArray();
        var original = Example.Three.Stream();
        original.Normalise(0.98, 1.02);
        var expected = analyses.Select(gas => original.CycleWithUncertainty(gas.Readings, gas.UReadings)).ToArray();

        // A new stream is young, and so is sure to be moved.
        var shared = GasStream.Load(original.Save());
        Task.WaitAll(threads.Select(i => Task.Factory.StartNew(() =>
        {
            for (int cycle = 1; cycle <= 2000; cycle++)
            {
                var result = shared.CycleWithUncertainty(analyses[i].Readings, analyses[i].UReadings);
                Same(expected[i].Values, result.Values);
                Same(expected[i].Uncertainties, result.Uncertainties);
                if (cycle % 200 == 0) GC.Collect();
            }
        }, TaskCreationOptions.LongRunning)).ToArray());
        shared.Verify();
    }
}
