/* The native half of Fftw.java. It holds one plan, since JMH forks a JVM for each size. */
#include <fftw3.h>
#include <jni.h>
#include <string.h>

static fftw_plan plan;
static double *original, *data;
static size_t bytes;

JNIEXPORT void JNICALL Java_dev_metagen_benchmarks_Fftw_plan(
    JNIEnv *env, jclass owner, jint n, jboolean in_place, jdoubleArray signal) {
  bytes = n * sizeof(fftw_complex);
  original = fftw_malloc(bytes);
  data = fftw_malloc(bytes);
  void *out = in_place ? data : fftw_malloc(bytes);
  plan = fftw_plan_dft_1d(n, (fftw_complex *) data, out, FFTW_FORWARD, FFTW_MEASURE);
  (*env)->GetDoubleArrayRegion(env, signal, 0, 2 * n, original);
}

JNIEXPORT void JNICALL Java_dev_metagen_benchmarks_Fftw_run(JNIEnv *env, jclass owner, jint calls) {
  memcpy(data, original, bytes);
  for (int i = 0; i < calls; i++) {
    fftw_execute(plan);
  }
}
