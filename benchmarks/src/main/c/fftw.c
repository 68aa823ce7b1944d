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

JNIEXPORT void JNICALL Java_dev_metagen_benchmarks_Fftw_planShape(
    JNIEnv *env, jclass owner, jintArray lengths, jboolean batch, jboolean real, jboolean cosine, jdoubleArray signal) {
  int rank = (*env)->GetArrayLength(env, lengths);
  int cells = (*env)->GetArrayLength(env, signal);
  int n[rank];
  (*env)->GetIntArrayRegion(env, lengths, 0, rank, n);
  bytes = cells * sizeof(double);
  original = fftw_malloc(bytes);
  data = fftw_malloc(bytes);
  (*env)->GetDoubleArrayRegion(env, signal, 0, cells, original);
  if (batch) {
    plan = fftw_plan_many_dft(1, n, n[1], data, NULL, n[1], 1, data, NULL, n[1], 1, FFTW_FORWARD, FFTW_MEASURE);
  } else if (cosine) {
    plan = fftw_plan_r2r_2d(n[0], n[1], data, data, FFTW_REDFT10, FFTW_REDFT10, FFTW_MEASURE);
  } else if (real) {
    plan = fftw_plan_dft_r2c(rank, n, data, fftw_malloc(2 * bytes), FFTW_MEASURE);
  } else {
    plan = fftw_plan_dft(rank, n, data, data, FFTW_FORWARD, FFTW_MEASURE);
  }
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
