/* The native half of Fftw.java. It holds one plan, since JMH forks a JVM for each size. */
#include <fftw3.h>
#include <jni.h>
#include <string.h>

static fftw_plan plan;
static fftwf_plan float_plan;
static void *original, *data;
static size_t bytes;

JNIEXPORT void JNICALL Java_dev_metagen_benchmarks_Fftw_plan(
    JNIEnv *env, jclass owner, jint n, jboolean single, jboolean real, jboolean in_place, jdoubleArray signal) {
  int cells = real ? n : 2 * n;
  bytes = cells * (single ? sizeof(float) : sizeof(double));
  original = fftw_malloc(bytes);
  data = fftw_malloc(bytes);
  void *out = in_place ? data : fftw_malloc(bytes + sizeof(fftw_complex));
  if (single) {
    float_plan = real ? fftwf_plan_dft_r2c_1d(n, data, out, FFTW_MEASURE)
                      : fftwf_plan_dft_1d(n, data, out, FFTW_FORWARD, FFTW_MEASURE);
  } else {
    plan = real ? fftw_plan_dft_r2c_1d(n, data, out, FFTW_MEASURE)
                : fftw_plan_dft_1d(n, data, out, FFTW_FORWARD, FFTW_MEASURE);
  }
  jdouble *samples = (*env)->GetDoubleArrayElements(env, signal, NULL);
  for (int i = 0; i < cells; i++) {
    if (single) {
      ((float *) original)[i] = samples[i];
    } else {
      ((double *) original)[i] = samples[i];
    }
  }
  (*env)->ReleaseDoubleArrayElements(env, signal, samples, JNI_ABORT);
}

JNIEXPORT void JNICALL Java_dev_metagen_benchmarks_Fftw_run(JNIEnv *env, jclass owner, jint calls) {
  memcpy(data, original, bytes);
  for (int i = 0; i < calls; i++) {
    if (float_plan) {
      fftwf_execute(float_plan);
    } else {
      fftw_execute(plan);
    }
  }
}
